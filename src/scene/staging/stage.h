#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "scene/bounds.h"
#include "scene/scene.h"

namespace ssao {

/// A run of one part's indices whose triangles lie near each other, so that it can be culled as one.
struct Cluster {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
    Bounds bounds;
};

/// At distance d it gives color / (1 + linear d + quadratic d^2).
struct Light {
    glm::vec3 position{0.0F};
    glm::vec3 color{1.0F};
    float linear = 0.0F;
    float quadratic = 0.0F;
};

/// A light that is down to half of `color` at `half_distance`.
Light fading_light(glm::vec3 position, glm::vec3 color, float half_distance);

constexpr std::size_t kMaxLights = 4;

struct Viewpoint {
    glm::vec3 eye{0.0F};
    glm::vec3 target{0.0F};
};

/// Linear colours of the background, looking down and up.
struct Backdrop {
    glm::vec3 low{0.0F};
    glm::vec3 high{0.0F};
};

struct StageOptions {
    bool floor = false;
    bool z_up = false;
    std::optional<bool> inside;  // with none, the geometry decides
    bool is_plain = false;       // by the rules of format version 1: see plain_rules.h
    bool has_version_2_light =
        false;  // the sky straight overhead, and an exposure that lets bright parts burn
};

/// A scene made ready to show, with all that follows from its geometry. Everything is in world space.
struct Stage {
    Scene scene;                                 // the floor, if any, is the last part
    std::vector<std::vector<Cluster>> clusters;  // for each part
    Bounds bounds;                               // of all that is drawn
    Bounds model_bounds;                         // of the subject, without the floor or its own ground
    glm::vec3 up{0.0F, 1.0F, 0.0F};
    std::optional<Viewpoint> inside;  // where an interior opens; a lone model has none
    float radius = 1.0F;              // the automatic AO radius
    float exposure = 1.0F;            // the automatic exposure, which makes up for dark materials
    float fov = 60.0F;                // the automatic lens, in degrees
    std::vector<Light> lights;
    glm::vec3 sky{0.0F, 1.0F, 0.0F};  // the direction from which the most ambient light comes
    Backdrop backdrop;
    std::optional<float>
        floor_level;  // along `up`: all that is lower is a floor that blends into the backdrop
    std::vector<glm::vec3>
        outline;  // points that the first view of a lone model must hold; with none, its box

    bool is_on_added_floor(glm::vec3 point) const {
        return floor_level && glm::dot(point, up) < *floor_level;
    }
};

using StagePointer = std::shared_ptr<const Stage>;

/// The length that a scene's other lengths follow: the diagonal of `bounds`, but never zero.
float size_of(const Bounds& bounds);

StagePointer make_stage(Scene scene, StageOptions options = {});

/// The default scene comes first.
std::span<const std::string> built_in_scene_names();

/// Null if no built-in scene has that name.
StagePointer built_in_stage(std::string_view name, StageOptions options);

/// In model sizes: keeps a flat underside from z-fighting with the floor.
constexpr float kFloorGap = 5e-4F;

/// Adds a square, `half_width` each way from the model's middle, just under all of the scene.
void add_floor(Stage& stage, float half_width, const Material& material);

}  // namespace ssao
