#!/usr/bin/env bash
# Checks that each folder of the source includes only the folders before it, that only gl/ sees OpenGL,
# and that the passes in render/ need no importer, ray tracer or option table.
# Usage: check-layers.sh [SOURCE_FOLDER]
set -euo pipefail
cd "${1:-$(dirname "${BASH_SOURCE[0]}")/../src}"

grep -rnE --include='*.cpp' --include='*.h' '^[[:space:]]*#[[:space:]]*include' . | awk -F: '
    function refuse(why) {
        print substr($1, 3) ":" $2 ": " why
        failed = 1
    }
    BEGIN {
        count = split("base image glsl settings scene gl render import reference study viewer cli", layers, " ")
        for (i = 1; i <= count; ++i) rank[layers[i]] = i
    }
    {
        split($1, path, "/")
        split($3, quoted, /["<>]/)
        split(quoted[2], included, "/")
        from = path[2]
        to = included[1]
        if (!(from in rank)) refuse(from " is not in the list of folders")
        else if (to == "..") refuse("name the header by its path from the source folder")
        else if (to in rank && rank[to] > rank[from]) refuse(from "/ may not include " to "/")
        else if (from ~ /^(gl|render)$/ && to == "settings" && included[2] != "choices.h") refuse(from "/ may include only choices.h of settings/")
        else if (to ~ /^(glad|GL|EGL|OpenGL)$/ && from != "gl") refuse("only gl/ may include " quoted[2])
    }
    END { exit failed }' >&2
