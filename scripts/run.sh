#!/usr/bin/env bash
# Installs what is missing, builds build/ssao-lab and runs it with the given arguments.
# The scene "sponza" is downloaded on first use.
set -euo pipefail
scripts=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
# shellcheck source=scripts/setup.sh
source "$scripts/setup.sh"

install_build_packages
configure "$root/build"
build "$root/build" ssao-lab
program=$root/build/ssao-lab

if [[ $# == 0 && -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} && $(uname) != Darwin ]]; then
    say "There is no display for the window, so the atrium goes to two pictures."
    "$program" render atrium -o "$root/screenshots/atrium-ao-on.png" >/dev/null
    "$program" render atrium --method none -o "$root/screenshots/atrium-ao-off.png" >/dev/null
    echo "With AO:    $root/screenshots/atrium-ao-on.png"
    echo "Without AO: $root/screenshots/atrium-ao-off.png"
    exit 0
fi

command=("$program")
previous=
for word in "$@"; do
    # After these flags the word is the name of something to write, not a scene.
    if [[ $word == sponza && ! $previous =~ ^(-o|--output|--screenshot-dir)$ ]]; then
        word=$("$scripts/fetch-sponza.sh")
    fi
    command+=("$word")
    previous=$word
done
exec "${command[@]}"
