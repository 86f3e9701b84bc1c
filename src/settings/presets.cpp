#include "settings/presets.h"

#include <algorithm>
#include <array>

#include "base/error.h"
#include "base/text.h"
#include "settings/assign.h"
#include "settings/files/file_role.h"
#include "settings/fitted_presets.h"

namespace ssao {
namespace {

constexpr std::string_view kTutorial =
    "kernel-size=64 kernel-shape=clustered bias-ratio=0.05 power=1 box-stops-at-edges=false "
    "range-check=smooth normals=gbuffer";

std::string ours(std::string_view chosen, std::string_view fitted) {
    return fmt::format("{} {} {}", kGtaoOptions, chosen, fitted);
}

Settings preset_alone(std::string_view name) {
    Settings settings;
    apply_preset(settings, name);
    return settings;
}

/// A whole shader was written for the tutorial's program, and its own constants are where its sliders start.
std::string start_of_shader(const std::string& name) {
    MethodPointer method = std::make_shared<Method>();
    try {
        method = load_method(name);
    } catch (const Error&) {  // whoever draws with it will say what is wrong
    }
    const std::optional<WholeShader>& whole = method->whole;
    if (!whole) return "power=1 normals=gbuffer";
    std::string words(kTutorial);
    if (const std::optional<double> ratio = whole->bias_ratio())
        words += fmt::format(" bias-ratio={:.4g}", *ratio);
    if (const std::optional<double> size = whole->constant(WholeInput::KernelSize))
        words += fmt::format(" kernel-size={:.0f}", std::clamp<double>(*size, 1.0, whole->most_samples()));
    return words;
}

/// A preset's settings, as a method other than its own starts from them.
Settings starting_point(std::string_view preset, const std::string& method) {
    Settings start = preset_alone(preset);
    if (method == start.occlusion.method || method == "none") return start;
    if (is_shader_name(method)) {
        assign_words(start, start_of_shader(method));
        return start;
    }
    for (const Preset& other : presets()) {
        const OcclusionSettings own = preset_alone(other.name).occlusion;
        if (own.method != method) continue;
        start.occlusion.power = own.power;
        start.occlusion.bias_ratio = own.bias_ratio;
        break;
    }
    return start;
}

}  // namespace

std::span<const Preset> presets() {
    using enum PresetGroup;
    static const auto kPresets = std::to_array<Preset>({
        {"classic", "Classic SSAO", Default, "The four passes, with a kernel of short rays", ""},
        {"learnopengl", "LearnOpenGL", Teaching, "The LearnOpenGL tutorial (de Vries)",
         std::string(kTutorial)},
        {"linkoping", "Linköping", Teaching, "The Linköping report (Ek, Johnson and Assadi)",
         "kernel-size=60 noise-size=64 range-check=hard bias-ratio=0.025 blur-size=5 intensity=5 power=1 "
         "shading=phong kernel-shape=clustered box-stops-at-edges=false normals=gbuffer"},
        {"lund", "Lund", Teaching, "White surfaces lit by AO alone (Gustafsson and Olsson)",
         "kernel-size=32 positions=depth bias-ratio=0.02 noise-size=3 blur-size=3 power=4.5 shading=ao-only "
         "kernel-shape=clustered range-check=smooth box-stops-at-edges=false normals=gbuffer"},
        {"crytek", "Crytek SSAO", Published, "A full sphere, with grey walls and bright edges (Kajalin)",
         "method=sphere kernel-size=16 bias-ratio=0 power=1 blur=bilateral blur-tolerance=0.15 "
         "normals=gbuffer"},
        {"quilez", "Quilez", Published, "Blocking by depth difference (Quilez)",
         "method=blocking kernel-size=32 bias-ratio=0 power=1 blur=bilateral blur-tolerance=0.15 "
         "normals=gbuffer"},
        {"angle", "Angle-based", Published, "Angles between paired samples (Yeung)",
         "method=angle kernel-size=12 bias-ratio=0.02 resolution=half blur-size=1 power=1.8 normals=gbuffer"},
        {"hbao", "HBAO", Published, "Horizon-based AO (Bavoil, Sainz and Dimitrov)",
         "method=hbao kernel-size=32 bias-ratio=0.02 power=1.5 blur=bilateral blur-tolerance=0.15 "
         "normals=gbuffer"},
        {"sao", "SAO", Published, "Scalable Ambient Obscurance (McGuire, Mara and Luebke)",
         "method=sao kernel-size=16 bias-ratio=0.02 intensity=0.5 positions=depth power=1 blur=bilateral "
         "blur-tolerance=0.15 normals=gbuffer"},
        {"fast", "Fast GTAO", Ours, "Our method at its cheapest", ours(kFastOptions, kFastFitted)},
        {"balanced", "Balanced GTAO", Ours, "Our method for everyday use",
         ours(kBalancedOptions, kBalancedFitted)},
        {"high", "High GTAO", Ours, "Our method with hidden geometry, at a modest cost",
         ours(kHighOptions, kHighFitted)},
        {"ultra", "Ultra GTAO", Ours, "Our method at its truest", ours(kUltraOptions, kUltraFitted)},
    });
    return kPresets;
}

std::vector<std::string> preset_names() {
    std::vector<std::string> names;
    for (const Preset& preset : presets()) names.emplace_back(preset.name);
    return names;
}

void assign_words(Settings& settings, std::string_view words) {
    std::vector<Assignment> assignments;
    for (const std::string_view text : split(words, ' ')) {
        if (text.empty()) continue;
        Assignment assignment = parse_assignment(text);
        if (assignment.name == "method") {
            settings.occlusion.method = assignment.text;  // not by choose_method, which asks the presets
        } else {
            assignments.push_back(std::move(assignment));
        }
    }
    assign(settings, assignments);
}

void apply_preset(Settings& settings, std::string_view name) {
    const Settings defaults;
    settings.preset = name;
    settings.occlusion = {.radius = settings.occlusion.radius,
                          .temporal = settings.occlusion.temporal,
                          .bent_normals = settings.occlusion.bent_normals};
    settings.blur = defaults.blur;
    settings.geometry.positions = defaults.geometry.positions;
    settings.lighting.shading = defaults.lighting.shading;

    for (const Preset& preset : presets())
        if (preset.name == name) assign_words(settings, preset.options);
}

void choose_method(Settings& settings, const std::string& name) {
    const Settings before = starting_point(settings.preset, settings.occlusion.method);
    const Settings after = starting_point(settings.preset, name);
    for (const auto& [option, value] : differences(after, before, {}))
        if (option->get(settings) == option->get(before)) option->set(settings, value);
    settings.occlusion.method = name;
}

bool departs_from_preset(const Settings& settings, const Method& method) {
    Settings pure = settings;
    pure.paint.shots.clear();  // thousands of them are slow to compare
    const Settings own = pure;
    apply_preset(pure, settings.preset);
    return !differences(own, pure, method).empty();
}

}  // namespace ssao
