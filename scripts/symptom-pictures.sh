#!/usr/bin/env bash
# Remakes the picture of docs/checking-shaders.md. An argument names a built program to use in place of run.sh.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/setup.sh"

install_packages imagemagick
program=${1:-$root/scripts/run.sh}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# symptom NAME SED-SCRIPT [OPTIONS]: the lab's solution with one bug put in.
symptom() {
    sed "$2" "$root/examples/lab/solution.fs" >"$work/$1.fs"
    "$program" render room "$work/$1.fs" --eye '0.8,1.45,0.8' --target '-0.45,0.45,-1.6' --fov 50 --radius 0.55 \
        --size 320x200 --view ao --power 2 "${@:3}" -o "$work/$1.png"
    convert "$work/$1.png" -strip -quality 75 "$root/docs/pictures/symptom-$1.jpg"
}

symptom none ''
symptom transposed 's/tbn \* samples\[i\]/samples[i] * tbn/'
symptom acne 's/ + bias//' --power 4
symptom divide 's| / clip.w||'
symptom halo 's/+= rangeCheck.*/+= 1.0;/' --radius 0.55 --power 6 --eye '2.2,0.5,1.2' --target '-0.45,0.6,-1.6' --fov 35
symptom noise 's/ \* noiseScale//' --kernel-size 8
symptom nan 's/1.0 - occlusion.*/sqrt(1.0 - 4.0 * occlusion \/ float(kernelSize));/'
