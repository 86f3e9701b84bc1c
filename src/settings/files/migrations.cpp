#include "settings/files/migrations.h"

#include <algorithm>
#include <array>
#include <map>

#include "settings/presets.h"

namespace ssao {
namespace {

/// The part of the old look that presets set.
void keep_version_1_method(Settings& settings) {
    settings.occlusion.kernel_shape = KernelShape::Clustered;
    settings.occlusion.layers.method = LayerMethod::Peeling;
    settings.occlusion.layers.resolution = Resolution::Full;
    settings.occlusion.half_floats = false;
    settings.blur.stops_at_edges = false;
    settings.blur.is_tent = false;
    settings.blur.deband = 0.0;
}

}  // namespace

bool is_whole_file(const Json& json) {
    // The options whose defaults are not what they were.
    constexpr std::array kNames = {"kernel-size", "power", "bias-ratio", "ambient", "light", "floor", "fov"};
    return std::all_of(kNames.begin(), kNames.end(), [&](const char* name) { return json.contains(name); });
}

void keep_version_2_look(Settings& settings) {
    settings.range.depth_scale = DepthScale::Linear;
    settings.occlusion.parameters["slope-bias-onset"] = 0.0;
}

void apply_version_2_preset(Settings& settings, std::string_view name) {
    const std::string preset(name);  // it may be the settings' own
    apply_preset(settings, preset);
    if (preset == "classic") assign_words(settings, "power=8 range-check=fade");
    if (settings.occlusion.kernel_shape == KernelShape::Rays)
        settings.occlusion.kernel_shape = KernelShape::Spiral;
    settings.occlusion.normals = Normals::GBuffer;
    if (settings.blur.kind == Blur::Box) settings.blur.tolerance = 0.15;
    keep_version_2_look(settings);
}

void keep_old_whole_shader(Settings& settings, const MethodPointer& method) {
    const bool is_whole = (method ? method : load_method(settings.occlusion.method))->whole.has_value();
    settings.occlusion.bind = "auto";
    settings.occlusion.assume = is_whole ? kOldAssumptions : "auto";
}

void keep_version_1_look(Settings& settings) {
    settings.scene.staging = Staging::Plain;
    settings.scene.viewpoint = Standpoint::Auto;
    settings.occlusion.temporal = false;
    settings.occlusion.bent_normals = false;
    keep_version_1_method(settings);
    settings.lighting.ambient_direction = 0.0;
    settings.lighting.tone_curve = ToneCurve::Clip;
    settings.lighting.background = "auto";
}

void apply_version_1_preset(Settings& settings, std::string_view name) {
    static const std::map<std::string_view, std::string_view> changed = {
        {"classic", "power=3 bias-ratio=0.02 range-check=smooth"},
        {"fast",
         "method=gtao kernel-size=12 slices=2 bitmask=false thickness=0.45 thickness-spread=0.7 "
         "intensity=0.87 "
         "power=1.55 bias-ratio=0.002 resolution=half positions=depth blur=bilateral blur-tolerance=0.03 "
         "blur-sharpness=6"},
        {"balanced",
         "method=gtao kernel-size=36 slices=3 bitmask=true thickness=0.75 thickness-spread=1.2 "
         "radius-scale=1.05 "
         "power=1.18 bias-ratio=0.002 resolution=half positions=depth blur=bilateral blur-tolerance=0.03 "
         "blur-sharpness=8"},
        {"ultra",
         "method=gtao kernel-size=40 slices=1 bitmask=true accumulate=4 thickness=0.5 thickness-spread=0.7 "
         "radius-scale=1.05 power=1.07 bias-ratio=0.002 guard-band=0.2 back-faces=true second-layer=true "
         "positions=depth noise-size=2 blur-size=2 blur=bilateral blur-tolerance=0.01 blur-sharpness=12"},
    };
    const std::string preset(name);  // it may be the settings' own
    const auto found = changed.find(preset);
    apply_version_2_preset(settings, found == changed.end() ? preset : "classic");
    if (found != changed.end()) assign_words(settings, found->second);
    settings.preset = preset;
    keep_version_1_method(settings);
}

void recover_version_1_autos(Settings& settings) {
    if (settings.antialias == automatic_antialias(settings.view)) settings.antialias.reset();
    if (settings.geometry.surface == Surface::Textured) {
        settings.lighting.exposure_may_be_auto = true;  // only the scene can tell: see Setup::exposure
    } else if (settings.lighting.exposure == 1.0) {
        settings.lighting.exposure.reset();
    }
}

}  // namespace ssao
