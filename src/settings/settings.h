#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "settings/value.h"

// Everything that decides a picture, grouped by the pass that reads it. An empty optional means "auto":
// follow the scene. options.cpp gives each field its name, range and help, and lists each enum's choices
// in the order used here.
namespace ssao {

enum class UpAxis { Y, Z };
enum class Surface { Textured, Clay, Bare };
enum class Positions { Stored, Depth };
enum class Normals { GBuffer, Depth };
enum class Resolution { Full, Half, Quarter };
enum class Blur { Box, Bilateral };
enum class Shading { BlinnPhong, Phong, AoOnly };
enum class View { Final, Ao, AoRaw, Positions, Normals, Depth, Albedo, Reference, Error };
enum class Comparison { Off, Split, SideBySide, Flip, Difference };

struct SceneSettings {
    std::string path = "atrium";
    bool floor = false;
    UpAxis up = UpAxis::Y;
    bool operator==(const SceneSettings&) const = default;
};

/// In the model file's own coordinates.
struct CameraSettings {
    std::optional<glm::dvec3> eye;
    std::optional<glm::dvec3> target;
    double fov = 60.0;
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
    bool operator==(const LayerSettings&) const = default;
};

struct OcclusionSettings {
    std::string method = "hemisphere";
    int kernel_size = 48;
    std::optional<double> radius;
    double radius_scale = 1.0;
    std::optional<double> bias;
    double bias_ratio = 0.02;
    double intensity = 1.0;
    double power = 3.0;
    int noise_size = 4;
    int seed = 1;
    Resolution resolution = Resolution::Full;
    Normals normals = Normals::GBuffer;
    int accumulate = 1;
    LayerSettings layers;
    std::map<std::string, Value> parameters;  // the method's own; one that is absent is at its default
    bool operator==(const OcclusionSettings&) const = default;
};

struct BlurSettings {
    Blur kind = Blur::Box;
    int size = 4;
    double tolerance = 0.15;
    double normal_sharpness = 2.0;
    bool operator==(const BlurSettings&) const = default;
};

struct LightingSettings {
    Shading shading = Shading::BlinnPhong;
    double ambient = 0.7;
    double light = 0.5;
    double shininess = 32.0;
    std::optional<double> exposure;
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

    glm::ivec2 size{1280, 720};
    std::optional<int> antialias;
    int reference_rays = 256;
    std::string screenshot_dir = "screenshots";
    std::vector<Bookmark> bookmarks;

    Comparison comparison = Comparison::Off;
    double split = 0.5;
    std::shared_ptr<const Settings> pinned;  // side A of a comparison, these settings being B

    bool operator==(const Settings&) const = default;
};

/// Whether drawing these settings takes ray-traced AO.
inline bool needs_reference(const Settings& settings) {
    return settings.view == View::Reference || settings.view == View::Error ||
           settings.lighting.use_reference;
}

}  // namespace ssao
