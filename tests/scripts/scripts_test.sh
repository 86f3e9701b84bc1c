#!/usr/bin/env bash
# Tests the scripts in a copy of their own, beside a stand-in project and with stand-ins for apt, sudo and
# the network. Each function named test_* is one case.
# shellcheck disable=SC2016,SC2317 # stand-ins are written in single quotes; cases are called by name
set -uo pipefail
scripts=$(cd "$(dirname "$0")/../../scripts" && pwd)

stand_in() {
    rm -f "$work/bin/$1"
    printf '#!/bin/sh\n%s\n' "$2" >"$work/bin/$1"
    chmod +x "$work/bin/$1"
}

set_up() {
    mkdir -p "$work/bin" "$work/the checkout" "$work/elsewhere" "$work/archive/textures"
    checkout="$work/the checkout"
    cp -R "$scripts" "$checkout/scripts"
    cat >"$checkout/CMakeLists.txt" <<'END'
cmake_minimum_required(VERSION 3.21)
project(stand-in NONE)
add_custom_command(OUTPUT built DEPENDS program
                   COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_SOURCE_DIR}/program ssao-lab
                   COMMAND ${CMAKE_COMMAND} -E touch built)
add_custom_target(ssao-lab DEPENDS built)
END
    printf '#!/bin/sh\nprintf "[%%s]" "$PWD" "$@" | tee -a "%s/calls"\nexit "${STATUS:-0}"\n' "$work" >"$checkout/program"
    chmod +x "$checkout/program"

    echo "v 0 0 0" >"$work/archive/sponza.obj"
    echo "pixels" >"$work/archive/textures/lion.png"
    (cd "$work/archive" && cmake -E tar cf ../sponza.zip --format=zip sponza.obj textures)
    export XDG_CACHE_HOME=$work/cache SSAO_LAB_SPONZA_URL=file://$work/sponza.zip
    SSAO_LAB_SPONZA_SHA256=$(cmake -E sha256sum "$work/sponza.zip" | cut -c 1-64)
    export SSAO_LAB_SPONZA_SHA256
    cached=$XDG_CACHE_HOME/ssao-lab/sponza/sponza.obj

    # PATH holds these alone, so the real apt-get and sudo are out of reach, and curl can only read files.
    for tool in awk bash cat cmake cut dirname env getconf grep head ls mkdir mktemp mv ninja readlink rm sed \
        tee tr chmod cp; do
        ln -s "$(command -v "$tool")" "$work/bin/$tool"
    done
    stand_in curl "exec '$(command -v curl)' --disable --proto =file \"\$@\""
    stand_in dpkg-query 'shift 2; for p; do case " ${MISSING:-} " in *" $p "*) ;; *) printf "installed:$p ";; esac; done'
    stand_in apt-get "echo \"apt-get \$*\" >>'$work/calls'"
    stand_in sudo "printf 'sudo ' >>'$work/calls'; exec \"\$@\""
    stand_in id 'echo 1000'
    stand_in uname 'echo Linux'
    : >"$work/calls"
    export PATH=$work/bin DISPLAY='' WAYLAND_DISPLAY='' VCPKG_ROOT=''
    cd "$work/elsewhere"
}

# run STATUS SCRIPT [ARGS]: leaves what the script printed in the files out and err.
run() {
    local status=0
    "$checkout/scripts/$2" "${@:3}" >"$work/out" 2>"$work/err" || status=$?
    [[ $status == "$1" ]] || { echo "exit status $status, not $1: $(<"$work/err")" && false; }
}

has() { [[ $(<"$work/$1") == *"$2"* ]] || { echo "$1 lacks '$2': $(<"$work/$1")" && false; }; }
is() { [[ $(<"$work/$1") == "$2" ]] || { echo "$1 is not '$2': $(<"$work/$1")" && false; }; }

cache_is_empty() {
    ls -A "$XDG_CACHE_HOME/ssao-lab" >"$work/listing"
    is listing ""
}

test_arguments_folder_and_status_reach_the_program() {
    STATUS=2 run 2 run.sh render "my model.obj" "" -o out.png
    is out "[$work/elsewhere][render][my model.obj][][-o][out.png]"
    has err "Building: 100%"
}

test_second_run_is_silent() {
    run 0 run.sh --version
    run 0 run.sh --version
    is err ""
}

test_moved_checkout_is_configured_again() {
    run 0 run.sh --version
    mv "$checkout" "$work/moved"
    checkout=$work/moved
    run 0 run.sh --version
    has err "Configuring"
}

test_failed_build_shows_why_and_runs_nothing() {
    run 0 run.sh --version
    rm "$checkout/program"
    run 1 run.sh --version
    has err "missing"
    has err "The build failed"
    is out ""
}

test_no_display_renders_two_pictures() {
    run 0 run.sh
    has calls "[render][atrium][-o][$checkout/screenshots/atrium-ao-on.png]"
    has calls "[render][atrium][--method][none][-o][$checkout/screenshots/atrium-ao-off.png]"
    has out "$checkout/screenshots/atrium-ao-on.png"
}

test_display_opens_the_window() {
    DISPLAY=stand-in run 0 run.sh
    is calls "[$work/elsewhere]"
}

test_only_missing_packages_are_installed_through_sudo() {
    MISSING="libglm-dev cmake libgtest-dev" run 0 run.sh --version
    has err "Installing cmake libglm-dev"
    has calls "sudo apt-get"
    has calls "--no-install-recommends cmake libglm-dev"$'\n'
}

test_root_needs_no_sudo() {
    stand_in id 'echo 0'
    rm "$work/bin/sudo"
    MISSING=libglm-dev run 0 run.sh --version
    has calls "--no-install-recommends libglm-dev"
}

test_without_sudo_the_command_is_given() {
    rm "$work/bin/sudo"
    MISSING=libglm-dev run 1 run.sh --version
    has err "apt-get install libglm-dev"
    is calls ""
}

test_failed_install_stops() {
    stand_in apt-get 'exit 100'
    MISSING=libglm-dev run 1 run.sh --version
    has err "could not be installed"
    is out ""
}

test_other_systems_build_with_what_they_have() {
    rm "$work/bin/dpkg-query" "$work/bin/apt-get"
    run 0 run.sh --version
    has out "[--version]"
}

test_other_systems_are_told_what_to_install() {
    rm "$work/bin/apt-get" "$work/bin/cmake"
    stand_in dnf 'exit 1'
    cp "$scripts/../vcpkg.json" "$checkout"
    run 1 run.sh --version
    has err "sudo dnf install gcc-c++ cmake"
    has err "pipx install glad2"
    has err "assimp cli11 draco"
    has err " imgui "
    is calls ""
}

test_other_systems_use_vcpkg_once_it_is_named() {
    rm "$work/bin/apt-get"
    sed -i 's/^project.*/&\nif(NOT FROM_VCPKG)\nmessage(FATAL_ERROR "no libraries")\nendif()/' "$checkout/CMakeLists.txt"
    run 1 run.sh --version
    has err "no libraries"
    mkdir -p "$work/vcpkg/scripts/buildsystems"
    echo 'set(FROM_VCPKG ON)' >"$work/vcpkg/scripts/buildsystems/vcpkg.cmake"
    VCPKG_ROOT=$work/vcpkg run 0 run.sh --version
}

test_no_package_is_ever_removed() {
    MISSING="pkg-config libglm-dev" run 0 run.sh --version
    has calls "--no-remove --no-install-recommends pkg-config libglm-dev"
    stand_in pkg-config 'exit 0'
    : >"$work/calls"
    MISSING="pkg-config pkgconf" run 0 run.sh --version
    is calls "[$work/elsewhere][--version]"
}

test_sponza_is_downloaded_once() {
    run 0 run.sh sponza
    is out "[$work/elsewhere][$cached]"
    is cache/ssao-lab/sponza/textures/lion.png "pixels"
    rm "$work/sponza.zip"
    run 0 run.sh report --preset fast sponza -o sponza
    is out "[$work/elsewhere][report][--preset][fast][$cached][-o][sponza]"
    is err ""
}

test_wrong_hash_keeps_nothing() {
    echo "one more byte" >>"$work/sponza.zip"
    run 1 run.sh sponza
    has err "not $SSAO_LAB_SPONZA_SHA256"
    has err "by hand"
    is calls ""
    cache_is_empty
}

test_failed_download_says_where_the_scene_belongs() {
    rm "$work/sponza.zip"
    run 1 fetch-sponza.sh
    has err "the download failed"
    has err "$cached"
    cache_is_empty
}

test_archive_without_the_scene_keeps_nothing() {
    (cd "$work/archive" && cmake -E tar cf ../sponza.zip --format=zip textures)
    SSAO_LAB_SPONZA_SHA256=$(cmake -E sha256sum "$work/sponza.zip" | cut -c 1-64) run 1 fetch-sponza.sh
    has err "holds no sponza.obj"
    cache_is_empty
}

test_layers_allow_earlier_folders_only() {
    mkdir -p src/gl src/scene/import src/extra
    printf '#include <glad/gl.h>\n#include "scene/scene.h"\n' >src/gl/mesh.cpp
    run 0 check-layers.sh src
    printf '#include "gl/mesh.h"\n#include <glad/gl.h>\n#include "../../gl/mesh.h"\n' >src/scene/import/obj.h
    echo '#include <vector>' >src/extra/new.cpp
    mkdir -p src/render
    printf '#include "%s"\n' import/a.h reference/b.h settings/options.h >src/render/pass.h
    run 1 check-layers.sh src
    has err "render/pass.h:1: render/ may not include import/"
    has err "render/pass.h:2: render/ may not include reference/"
    has err "render/pass.h:3: render/ may include only choices.h"
    has err "scene/import/obj.h:1: scene/ may not include gl/"
    has err "scene/import/obj.h:2: only gl/ may include glad/gl.h"
    has err "scene/import/obj.h:3: name the header"
    has err "extra/new.cpp:1: extra is not in the list"
}

status=0
for name in $(compgen -A function test_); do
    work=$(cd "$(mktemp -d)" && pwd -P)
    SECONDS=0
    # Not in a condition, where bash would ignore -e.
    (set -e; set_up; "$name")
    case $? in
        0) echo "[       OK ] $name ($SECONDS s)" ;;
        *) echo "[  FAILED  ] $name ($SECONDS s)" && status=1 ;;
    esac
    rm -rf "$work"
done
exit "$status"
