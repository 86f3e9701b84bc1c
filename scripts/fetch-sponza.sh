#!/usr/bin/env bash
# Prints the path of Crytek's Sponza in the user's cache, after downloading it if it is not there yet.
# SSAO_LAB_SPONZA_URL and SSAO_LAB_SPONZA_SHA256 name another copy of the archive.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

url=${SSAO_LAB_SPONZA_URL-https://casual-effects.com/g3d/data10/common/model/crytek_sponza/sponza.zip}
sha256=${SSAO_LAB_SPONZA_SHA256-da005cbee0be2df2abc8513f3ceb61bcb6f69aac112babcd9c00169a27c2770c}
cache=${XDG_CACHE_HOME:-$HOME/.cache}/ssao-lab
scene=$cache/sponza/sponza.obj

give_up() {
    say "Cannot get Sponza: $1."
    say "To get it by hand, download Crytek Sponza from Morgan McGuire's Computer Graphics Archive"
    fail "(https://casual-effects.com/data) and unzip it so that there is a file $scene"
}

download() {
    install_packages ca-certificates cmake curl
    # The scene gets its name only when it is whole, so a broken download is never taken for it.
    mkdir -p "$cache" || give_up "the folder $cache cannot be made"
    staging=$(mktemp -d "$cache/download.XXXXXX") || give_up "the folder $cache cannot be written"
    trap 'rm -rf "$staging"' EXIT

    say "Downloading Sponza (Frank Meinl, Crytek; CC BY 3.0; about 80 MB) from $url"
    curl --fail --location --progress-bar --connect-timeout 30 --speed-limit 1000 --speed-time 60 \
        --output "$staging/sponza.zip" --url "$url" || give_up "the download failed"
    local found
    found=$(cd "$staging" && cmake -E sha256sum sponza.zip)
    [[ ${found%% *} == "$sha256" ]] || give_up "the download's SHA-256 is ${found%% *}, not $sha256"

    mkdir "$staging/sponza"
    (cd "$staging/sponza" && cmake -E tar xf ../sponza.zip >&2) || give_up "the archive cannot be unpacked"
    [[ -f $staging/sponza/sponza.obj ]] || give_up "the archive holds no sponza.obj"
    [[ -f $scene ]] && return 0 # another run got there first
    rm -rf "$cache/sponza"
    mv "$staging/sponza" "$cache/sponza"
}

[[ -f $scene ]] || download
echo "$scene"
