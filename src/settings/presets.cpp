#include "settings/presets.h"

#include <array>

#include "base/text.h"
#include "settings/assign.h"

namespace ssao {

std::span<const Preset> presets() {
    static constexpr auto kPresets = std::to_array<Preset>({
        {"classic", "The four passes, set to look their best", ""},
        {"learnopengl", "The LearnOpenGL tutorial (de Vries)", "kernel-size=64 bias-ratio=0.05 power=1"},
        {"linkoping", "The Linköping report (Ek, Johnson and Assadi)",
         "kernel-size=60 noise-size=64 range-check=hard bias-ratio=0.025 blur-size=5 intensity=5 power=1 "
         "shading=phong"},
        {"lund", "White surfaces lit by AO alone (Gustafsson and Olsson)",
         "kernel-size=32 positions=depth bias-ratio=0.02 noise-size=3 blur-size=3 power=4.5 shading=ao-only"},
        {"crytek", "A full sphere, with grey walls and bright edges (Kajalin)",
         "method=sphere kernel-size=16 bias-ratio=0 power=1 blur=bilateral"},
        {"quilez", "Blocking by depth difference (Quilez)",
         "method=blocking kernel-size=32 bias-ratio=0 power=1 blur=bilateral"},
        {"angle", "Angles between paired samples (Yeung)",
         "method=angle kernel-size=12 resolution=half blur-size=1 power=1.8"},
        {"hbao", "Horizon-based AO (Bavoil, Sainz and Dimitrov)",
         "method=hbao kernel-size=32 power=1.5 blur=bilateral"},
        {"sao", "Scalable Ambient Obscurance (McGuire, Mara and Luebke)",
         "method=sao kernel-size=16 intensity=0.5 positions=depth power=1 blur=bilateral"},
        // These three were fitted to ray-traced AO: docs/gtao.md says on what, and what each constant trades.
        {"fast", "Our method at its cheapest",
         "method=gtao kernel-size=12 slices=2 bitmask=false thickness=0.45 intensity=0.87 power=1.55 "
         "bias-ratio=0.002 resolution=half positions=depth blur=bilateral blur-tolerance=0.03 "
         "blur-sharpness=6"},
        {"balanced", "Our method for everyday use",
         "method=gtao kernel-size=36 slices=3 thickness=0.75 thickness-spread=1.2 radius-scale=1.05 "
         "power=1.18 "
         "bias-ratio=0.002 resolution=half positions=depth blur=bilateral blur-tolerance=0.03 "
         "blur-sharpness=8"},
        {"ultra", "Our method with what one depth buffer hides",
         "method=gtao kernel-size=40 accumulate=4 thickness=0.5 radius-scale=1.05 power=1.07 "
         "bias-ratio=0.002 "
         "guard-band=0.2 back-faces=true second-layer=true positions=depth noise-size=2 blur-size=2 "
         "blur=bilateral blur-tolerance=0.01 blur-sharpness=12"},
    });
    return kPresets;
}

std::vector<std::string> preset_names() {
    std::vector<std::string> names;
    for (const Preset& preset : presets()) names.emplace_back(preset.name);
    return names;
}

void apply_preset(Settings& settings, std::string_view name) {
    const Settings defaults;
    settings.preset = name;
    settings.occlusion = {.radius = settings.occlusion.radius};
    settings.blur = defaults.blur;
    settings.geometry.positions = defaults.geometry.positions;
    settings.lighting.shading = defaults.lighting.shading;

    for (const Preset& preset : presets()) {
        if (preset.name != name || preset.options.empty()) continue;
        std::vector<Assignment> assignments;
        for (const std::string_view text : split(preset.options, ' '))
            assignments.push_back(parse_assignment(text));
        assign(settings, assignments);
    }
}

}  // namespace ssao
