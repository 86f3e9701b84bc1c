#!/usr/bin/env bash
# Remakes every picture in docs/pictures from the built-in scenes. The chart holds times, so run it on an idle
# machine.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/setup.sh"

install_packages imagemagick xvfb xauth xdotool
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
pictures=$root/docs/pictures
mkdir -p "$pictures"

lab() { "$root/scripts/run.sh" "$@" >/dev/null; }

# JPEG keeps the repository small.
keep() { convert "$work/$1.png" -strip -quality 76 "$pictures/$1.jpg"; }

render() {
    lab render atrium "${@:2}" -o "$work/$1.png"
    keep "$1"
}

# Shots fanned out from the atrium's entrance, in a spiral.
paint_shots() {
    awk 'BEGIN {
        split("1,0.15,0.25 0,0.6,1 1,0.8,0 0.2,0.8,0.3", colors, " ")
        for (i = 0; i < 36; i++) {
            r = sqrt((i + 0.5) / 36)
            printf "%s{\"origin\":[0,2.5,8],\"direction\":[%.3f,%.3f,-1],\"color\":[%s],\"radius\":%.2f}",
                i ? "," : "[", 0.9 * r * cos(2.4 * i), 0.45 * r * sin(2.4 * i), colors[i % 4 + 1], 0.35 + 0.1 * (i % 5)
        }
        print "]"
    }'
}

render off-on --comparison split --size 1440x684 --fov 52
render paint --preset lund --size 1000x562 --paint-shots "$(paint_shots)"
ao=(--view ao --surface clay --size 720x405)
render reference "${ao[@]}" --view reference
for preset in classic crytek quilez angle hbao sao balanced ultra; do
    render "$preset" "${ao[@]}" --preset "$preset"
done

lab compare --size 640x360 --vary method=none,hemisphere --inset auto --print-width 17cm -o "$work/figure.png"
keep figure
"$root/scripts/teaching-pictures.sh"
"$root/scripts/symptom-pictures.sh"

lab report atrium --surface clay --size 640x360 --antialias 1 --reference-rays 128 -o "$work/report"
cp "$work/report/error-against-time.svg" "$pictures/"

# Preferences of its own, in which the first start's offer of the tour is over.
export XDG_CONFIG_HOME=$work/config
mkdir -p "$XDG_CONFIG_HOME/ssao-lab"
echo '{"tour-offered": true}' >"$XDG_CONFIG_HOME/ssao-lab/preferences.json"
# shellcheck disable=SC2016 # the inner shell expands these
xvfb-run --auto-servernum --server-args '-screen 0 1280x720x24' bash -c '
    "$1" atrium --size 1280x720 &
    xdotool search --sync --onlyvisible --name ssao-lab windowmove 0 0 mousemove 1279 719 sleep 5
    import -window root "$2"
    kill $!' window "$root/build/ssao-lab" "$work/window.png"
keep window
