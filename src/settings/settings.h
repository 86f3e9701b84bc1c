#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "settings/choices.h"
#include "settings/value.h"

// Everything that decides a picture, grouped by the pass that reads it. An empty optional means "auto":
// follow the scene. options.cpp gives each field its name, range and help, and lists each enum's choices
// in the order used here.
namespace ssao {

enum class UpAxis { Y, Z };
enum class Staging { Natural, Studio, Plain };
enum class Standpoint { Auto, Inside, Outside };
enum class Positions { Stored, Depth };
enum class Normals { Clamped, GBuffer, Depth };
enum class Resolution { Full, Half, Quarter };
enum class Blur { Box, Bilateral };
enum class Comparison { Off, Split, SideBySide, Flip, Difference };

struct SceneSettings {
    std::string path = "atrium";
    bool floor = true;
    UpAxis up = UpAxis::Y;
    Standpoint viewpoint = Standpoint::Auto;
    Staging staging = Staging::Natural;
    bool operator==(const SceneSettings&) const = default;
};

/// In the model file's own coordinates.
struct CameraSettings {
    std::optional<glm::dvec3> eye;
    std::optional<glm::dvec3> target;
    std::optional<double> fov;
    bool operator==(const CameraSettings&) const = default;
};

struct GeometrySettings {
    Surface surface = Surface::Textured;
    Positions positions = Positions::Stored;
    bool operator==(const GeometrySettings&) const = default;
};

struct LayerSettings {
    double guard_band = 0.0;
    bool back_faces = false;
    bool second_layer = false;
    LayerMethod method = LayerMethod::OneDraw;
    Resolution resolution = Resolution::Full;

    bool has_any() const { return guard_band > 0.0 || back_faces || second_layer; }
    bool operator==(const LayerSettings&) const = default;
};

struct OcclusionSettings {
    std::string method = "hemisphere";
    int kernel_size = 48;
    KernelShape kernel_shape = KernelShape::Rays;
    std::optional<double> radius;
    double radius_scale = 1.0;
    std::optional<double> bias;
    double bias_ratio = 0.005;
    double intensity = 1.0;
    double power = 2.0;
    int noise_size = 4;
    int seed = 1;
    Resolution resolution = Resolution::Full;
    Normals normals = Normals::Clamped;
    int accumulate = 1;
    bool half_floats = false;
    bool temporal = false;
    bool bent_normals = false;
    LayerSettings layers;
    std::string bind = "auto";  // for a whole shader: see methods/shader_inputs.h and conventions.h
    std::string assume = "auto";
    std::map<std::string, Value> parameters;  // the method's own; one that is absent is at its default
    bool operator==(const OcclusionSettings&) const = default;
};

struct BlurSettings {
    Blur kind = Blur::Box;
    int size = 4;
    bool stops_at_edges = true;
    double tolerance = 0.03;
    double normal_sharpness = 2.0;
    bool is_tent = false;
    double deband = 0.0;
    bool operator==(const BlurSettings&) const = default;
};

struct LightingSettings {
    Shading shading = Shading::BlinnPhong;
    double ambient = 0.8;
    double ambient_direction = 0.9;
    double light = 0.15;
    double shininess = 32.0;
    std::optional<double> exposure;
    bool exposure_may_be_auto = false;  // see migrations.cpp
    ToneCurve tone_curve = ToneCurve::Soft;
    std::string background = "auto";
    bool multi_bounce = false;
    bool use_reference = false;
    bool operator==(const LightingSettings&) const = default;
};

struct PaintShot {
    glm::dvec3 origin{0.0};  // in the model file's own coordinates
    glm::dvec3 direction{0.0, 0.0, -1.0};
    glm::dvec3 color{1.0, 0.0, 0.0};  // sRGB
    double radius = 1.0;
    bool operator==(const PaintShot&) const = default;
};

struct PaintSettings {
    std::vector<PaintShot> shots;
    double roughness = 0.6;
    bool through_walls = false;
    bool operator==(const PaintSettings&) const = default;
};

struct Bookmark {
    std::string name;
    CameraSettings camera;
    bool operator==(const Bookmark&) const = default;
};

struct Method;
struct Pinned;

enum class DepthScale { Log, Linear };

/// The values at which the colours of the depth, positions and error views end.
struct RangeSettings {
    std::optional<double> depth_min;
    std::optional<double> depth_max;
    DepthScale depth_scale = DepthScale::Log;
    double error = 0.4;
    bool operator==(const RangeSettings&) const = default;
};

struct Settings {
    std::string preset = "classic";
    SceneSettings scene;
    CameraSettings camera;
    GeometrySettings geometry;
    OcclusionSettings occlusion;
    BlurSettings blur;
    LightingSettings lighting;
    PaintSettings paint;
    View view = View::Final;
    RangeSettings range;

    glm::ivec2 size{1280, 720};
    std::optional<int> antialias;
    int reference_rays = 256;
    std::string screenshot_dir = "screenshots";
    std::vector<Bookmark> bookmarks;

    Comparison comparison = Comparison::Off;
    double split = 0.5;
    std::shared_ptr<const Pinned> pinned;  // side A of a comparison, these settings being B

    bool operator==(const Settings&) const = default;
};

/// Side A of a comparison. It keeps its method as it was, whatever becomes of the shader's file.
struct Pinned {
    Settings settings;
    std::shared_ptr<const Method> method;
};

inline std::shared_ptr<const Pinned> pin(Settings settings, std::shared_ptr<const Method> method) {
    // Side A is always drawn with B's shots, so these would only make saved files longer.
    settings.paint.shots.clear();
    settings.bookmarks.clear();
    settings.pinned = nullptr;
    return std::make_shared<Pinned>(Pinned{std::move(settings), std::move(method)});
}

inline int automatic_antialias(View view) { return view == View::Final ? 8 : 1; }

/// Without a whole shader, whose colour is drawn over it, shader-output is the raw AO.
inline bool shows_raw_ao(View view) { return view == View::AoRaw || view == View::ShaderOutput; }

inline bool is_transparent(const Settings& settings) { return settings.lighting.background == "transparent"; }

/// Pixels of the picture across one texel of the occlusion target.
inline int ao_step(const OcclusionSettings& settings) { return 1 << static_cast<int>(settings.resolution); }

inline glm::ivec2 occlusion_size(const Settings& settings) {
    const int step = ao_step(settings.occlusion);
    return (settings.size + step - 1) / step;
}

/// Whether a later step needs depth and normal beside the AO, or more precision than R8 has.
inline bool has_wide_texels(const Settings& settings) {
    return settings.blur.kind != Blur::Box || settings.occlusion.resolution != Resolution::Full ||
           settings.occlusion.accumulate > 1;
}

/// Averaging many frames in half floats would let the depth drift.
inline bool allows_half_floats(const Settings& settings) { return settings.occlusion.accumulate == 1; }

inline bool needs_bent_normals(const Settings& settings) {
    return settings.occlusion.bent_normals || settings.view == View::BentNormals;
}

/// Whether drawing these settings takes ray-traced AO.
inline bool needs_reference(const Settings& settings) {
    return settings.view == View::Reference || settings.view == View::Error ||
           settings.lighting.use_reference;
}

}  // namespace ssao
