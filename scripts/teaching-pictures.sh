#!/usr/bin/env bash
# Remakes the figures of docs/how-ssao-works.md. An argument names a built program to use in place of run.sh.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/setup.sh"

install_packages imagemagick
program=${1:-$root/scripts/run.sh}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

view=(room --eye '0.8,1.45,0.8' --target '-0.45,0.45,-1.6' --fov 50)

# keep NAME [CONVERT'S OPTIONS]
keep() { convert "$work/$1.png" "${@:2}" -strip -quality 72 "$root/docs/pictures/how-$1.jpg"; }

# figure NAME OPTIONS: a row of AO tiles, unless the options say otherwise.
figure() {
    "$program" compare "${view[@]}" --size 400x250 --view ao --frames 1 --reference-rays 0 --print-width 20cm \
        "${@:2}" -o "$work/$1.png" >/dev/null
    keep "$1"
}

explain() { "$program" explain "${view[@]}" --size 960x540 "${@:2}" -o "$work/$1.png" >/dev/null; }

# The lower part of the `explain` figure, without the passes' pictures.
section() {
    explain "$@"
    keep "$1" -resize 1000x -gravity south -crop 1000x520+0+0
}

figure problem --view final --size 600x340 --surface clay --light 0 --ambient 1 --method none --reference-rays 256 \
    --vary use-reference=false,true --label 'ambient light' --label 'ambient light × AO'
figure rays --view reference --vary reference-rays=1,16,256 --label '1 ray' --label '16 rays' --label '256 rays'
figure g-buffer --size 300x190 --vary view=depth,positions,normals,albedo
explain pixel --pixel 612,150 --cut 90
keep pixel -resize 1200x
figure passes --size 600x340 --vary view=ao-raw,ao --inset 270,190,96,28 \
    --label 'after pass 2' --label 'after pass 3'
figure composite --size 600x340 --view final --vary method=none,hemisphere

figure radius --vary radius=0.08,0.55,2.5
figure kernel-size --vary kernel-size=4,48,256
figure acne --preset learnopengl --eye '-2.7,1,0.7' --target '3,0.7,3' --fov 36 --size 600x340 --surface clay \
    --radius 0.12 --power 4 --vary bias-ratio=0,0.05
figure bias --vary bias-ratio=0,0.005,0.3
figure range-check --vary range-check=off,thickness,smooth
section halo -D range-check=off --pixel 890,120 --cut 0
figure noise --vary noise-size=0,4,64
figure blur --vary blur-size=2,4,16
figure power --vary power=0.7,2,8

section hidden --pixel 700,215 --cut 0
section off-screen --pixel 10,330 --cut 0
section slice --preset balanced --pixel 612,144 --cut 90
figure errors --view error --reference-rays 256 --label-error --vary preset=learnopengl,balanced,ultra
