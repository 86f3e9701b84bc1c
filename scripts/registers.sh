#!/usr/bin/env bash
# Prints how many vector registers each preset's hungriest fragment shader needs on an AMD laptop GPU (Renoir).
# Mesa's real compiler for that GPU runs over a stand-in for the kernel driver, so nothing is drawn or timed.
# Usage, on Debian 12: registers.sh [PRESET...]    SSAO_LAB_PROGRAM names a built program to use.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/setup.sh"

mesa=${XDG_CACHE_HOME:-$HOME/.cache}/ssao-lab/amd-mesa
program=${SSAO_LAB_PROGRAM:-$root/build/ssao-lab}
(($# > 0)) || set -- learnopengl classic fast balanced high ultra

# Debian 12's own Mesa has no such stand-in. Its backport is unpacked here, and the system's Mesa stays as it is.
unpack_mesa() {
    local work=$mesa.partial package archive
    rm -rf "$work"
    mkdir -p "$work"/{state/partial,files}
    # shellcheck disable=SC2016 # apt fills this field in
    archive=$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | sed -n 1p)
    [[ -n $archive ]] || fail "This needs Debian 12, after apt-get update."
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $archive bookworm-backports main" >"$work/sources.list"
    printf '%s "%s";\n' Dir::Etc::SourceList "$work/sources.list" Dir::Etc::SourceParts "$work/none" \
        Dir::State::Lists "$work/state" Dir::Cache "$work" APT::Sandbox::User "$(id -un)" >"$work/apt.conf"
    apt-get -qq -c "$work/apt.conf" update >&2
    for package in libdrm2 libdrm-common libdrm-amdgpu1 libdrm-intel1 libgbm1 libegl-mesa0 libgl1-mesa-dri \
        mesa-libgallium mesa-drm-shim; do
        (cd "$work" && apt-get -qq -c apt.conf download "$package/bookworm-backports" >&2)
        dpkg-deb --extract "$work/${package}_"*.deb "$work/files"
    done
    mv "$work" "$mesa"
}

# The compiler's statistics for every shader of one frame.
statistics() (
    libraries=$mesa/files/usr/lib/x86_64-linux-gnu
    unset DISPLAY WAYLAND_DISPLAY
    export __EGL_VENDOR_LIBRARY_DIRS=$mesa/files/usr/share/glvnd/egl_vendor.d LD_LIBRARY_PATH=$libraries
    export AMDGPU_GPU_ID=renoir AMD_DEBUG=ps,stats MESA_SHADER_CACHE_DISABLE=true
    LD_PRELOAD=$libraries/libamdgpu_noop_drm_shim.so \
        "$program" render room --preset "$1" --size 64x64 --antialias 1 -o "$mesa/blank.png" 2>&1
)

[[ -d $mesa ]] || unpack_mesa
[[ -n ${SSAO_LAB_PROGRAM:-} ]] || "$root/scripts/run.sh" --version >/dev/null
printf '| preset | vector registers | waves, of 10 | spilled |\n|---|---|---|---|\n'
for preset in "$@"; do
    statistics "$preset" | awk -v preset="$preset" '
        function number_after(label) { return match($0, label ": [0-9]+") ? substr($0, RSTART + length(label) + 2) + 0 : 0 }
        /\(PS/ {
            spilled += number_after("Spilled VGPRs")
            if (number_after(" VGPRS") > most) { most = number_after(" VGPRS"); waves = number_after("Max Waves") }
        }
        END { if (!most) exit 1; printf "| `%s` | %d | %d | %d |\n", preset, most, waves, spilled }' ||
        fail "$preset: the compiler gave no statistics."
done
