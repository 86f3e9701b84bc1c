#pragma once

#include <string_view>

// Our presets. The first string of each is chosen for its cost. The second is fitted to ray-traced AO by
// scripts/refit.py, which rewrites its numbers. docs/gtao.md says what each trades.
namespace ssao {

constexpr std::string_view kGtaoOptions =
    "method=gtao positions=depth blur=bilateral bias-ratio=0.004 half-floats=true";

// clang-format off
constexpr std::string_view kFastOptions =
    "kernel-size=12 bitmask=false resolution=half blur-tent=true deband=0.1";
constexpr std::string_view kFastFitted =
    "power=1.75 intensity=0.78 thickness=0.152 blur-tolerance=0.015";

constexpr std::string_view kBalancedOptions =
    "kernel-size=40 slices=2 resolution=half blur-tent=true deband=0.1";
constexpr std::string_view kBalancedFitted =
    "power=1.14 radius-scale=1.05 thickness=0.3 thickness-spread=2 hidden-gain=0.7 sample-width=1.7 "
    "join-depth=0.9 blur-tolerance=0.008 blur-sharpness=12";

constexpr std::string_view kHighOptions =
    "kernel-size=16 guard-band=0.15 back-faces=true second-layer=true layer-resolution=half nearer-layer=true "
    "deband=0.1";
constexpr std::string_view kHighFitted =
    "power=1.21 radius-scale=1.05 thickness=0.417 least-thickness=0.313 "
    "sample-width=1 join-depth=0.178 join-slope=4 blur-tolerance=0.02";

constexpr std::string_view kUltraOptions =
    "kernel-size=108 slices=3 guard-band=0.25 back-faces=true second-layer=true noise-size=3 blur-size=3 "
    "deband=0.05 normals=gbuffer";
constexpr std::string_view kUltraFitted =
    "power=1.08 radius-scale=1.05 thickness=0.3 thickness-spread=1 least-thickness=0.46 thinnest=0.02 "
    "sample-width=1 join-depth=0.06 join-slope=5.2 blur-tolerance=0.02 blur-sharpness=16";
// clang-format on

}  // namespace ssao
