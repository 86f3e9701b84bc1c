#include "scene/staging/stage.h"

#include <algorithm>

#include <array>
#include "base/parallel.h"
#include "scene/bounds.h"
#include "scene/builtin/built_in.h"
#include "scene/staging/clusters.h"
#include "scene/staging/exposure.h"
#include "scene/staging/framing.h"
#include "scene/staging/interior.h"
#include "scene/staging/lighting.h"
#include "scene/staging/plain_rules.h"

namespace ssao {
namespace {

/// The AO radius, as a share of a lone model's size and of the eye's height in an interior. Larger shades
/// more broadly, but loses the fine creases.
constexpr float kLoneRadiusShare = 0.085F;
constexpr float kInteriorRadiusShare = 0.6F;
constexpr float kLoneFov = 33.0F;        // degrees: a portrait lens, which does not stretch what is near
constexpr float kFloorHalfWidth = 1.0F;  // in model sizes: wider than any shadow
constexpr Backdrop kStudioGrey{{0.42F, 0.44F, 0.48F},
                               {0.26F, 0.28F, 0.33F}};  // darker than clay, lighter than most paint

/// A stage with its clusters and bounds, and nothing else yet.
Stage clustered_stage(Scene scene) {
    Stage stage{.scene = std::move(scene)};
    stage.clusters.resize(stage.scene.parts.size());
    parallel_for(stage.clusters.size(), [&](std::size_t i) {
        stage.clusters[i] = sort_into_clusters(stage.scene.parts[i].indices, stage.scene.vertices);
    });
    for (const std::vector<Cluster>& clusters : stage.clusters)
        for (const Cluster& cluster : clusters) stage.bounds.add(cluster.bounds);
    if (stage.clusters.empty()) stage.bounds.add(glm::vec3(0.0F));
    stage.model_bounds = stage.bounds;
    return stage;
}

void place_inside(Stage& stage, const Interior& interior) {
    stage.inside = interior.viewpoint;
    stage.radius = kInteriorRadiusShare * interior.eye_height;
    stage.lights = interior_lights(interior);
}

void place_outside(Stage& stage) {
    stage.radius = kLoneRadiusShare * size_of(stage.model_bounds);
    stage.fov = kLoneFov;
    stage.lights = studio_lights(stage.model_bounds, stage.up);
    stage.outline = find_outline(stage);
}

/// Chooses the camera, radius and lights of a model.
void place(Stage& stage, StageOptions options) {
    if (options.is_plain) {
        place_plainly(stage, options.inside);
        return;
    }
    if (const std::optional<Bounds> subject = find_subject_on_ground(stage.scene, stage.bounds, stage.up))
        stage.model_bounds = *subject;
    std::optional<Interior> interior;
    if (options.inside == true) interior = force_interior(stage.scene, stage.model_bounds, stage.up);
    if (!options.inside) interior = find_interior(stage.scene, stage.up);
    if (interior) {
        place_inside(stage, *interior);
    } else {
        place_outside(stage);
    }
}

/// Adds the sky, the backdrop, and the floor if it is wanted.
StagePointer dress(Stage stage, StageOptions options) {
    stage.sky = options.is_plain || options.has_version_2_light ? stage.up : slanted_sky(stage);
    if (options.is_plain) {
        dress_plainly(stage, options.floor);
    } else if (stage.inside) {
        stage.backdrop = kDaylight;
    } else {
        stage.backdrop = kStudioGrey;
        const bool has_own_ground = size_of(stage.model_bounds) < size_of(stage.bounds);
        if (options.floor && !has_own_ground) {
            const float size = size_of(stage.model_bounds);
            stage.floor_level = glm::dot(stage.bounds.min, stage.up) - 0.6F * kFloorGap * size;
            add_floor(stage, kFloorHalfWidth * size,
                      {.name = "floor", .diffuse = kStudioGrey.low / stage.exposure, .is_one_sided = true});
        }
    }
    return std::make_shared<const Stage>(std::move(stage));
}

}  // namespace

Light fading_light(glm::vec3 position, glm::vec3 color, float half_distance) {
    const double reach = half_distance;  // its square may not fit a float
    return {position, color, 0.0F, static_cast<float>(std::min(1.0 / (reach * reach), 1e37))};
}

float size_of(const Bounds& bounds) {
    const float diagonal = bounds.diagonal();
    if (std::isnormal(diagonal)) return diagonal;
    // A single point. Far from zero, a step of 1 would be lost to rounding.
    return std::max(1.0F, static_cast<float>(glm::length(glm::dvec3(bounds.center()))));
}

StagePointer make_stage(Scene scene, StageOptions options) {
    const std::vector<float> albedos = sample_albedos(scene);
    Stage stage = clustered_stage(std::move(scene));
    if (options.z_up) stage.up = {0.0F, 0.0F, 1.0F};
    stage.exposure = options.is_plain ? plain_exposure(albedos) : automatic_exposure(albedos);
    if (!options.is_plain && !options.has_version_2_light)
        stage.exposure = sparing_highlights(stage.exposure, albedos);
    place(stage, options);
    return dress(std::move(stage), options);
}

std::span<const std::string> built_in_scene_names() {
    static const std::array<std::string, 2> names{"atrium", "room"};
    return names;
}

StagePointer built_in_stage(std::string_view name, StageOptions options) {
    if (name != "atrium" && name != "room") return nullptr;
    BuiltInScene built = name == "room" ? builtin::build_room() : builtin::build_atrium();
    Stage stage = clustered_stage(std::move(built.scene));
    if (options.inside == false) {
        place(stage, options);
    } else {
        stage.inside = built.viewpoint;
        stage.radius = built.radius;
        stage.lights = std::move(built.lights);
    }
    return dress(std::move(stage), options);
}

void add_floor(Stage& stage, float half_width, const Material& material) {
    const Bounds& model = stage.model_bounds;
    const float drop = 0.5F * glm::dot(model.extent(), stage.up) + kFloorGap * size_of(model);
    const glm::vec3 center = model.center() - drop * stage.up;

    std::vector<Vertex>& vertices = stage.scene.vertices;
    const auto first = static_cast<std::uint32_t>(vertices.size());
    vertices.reserve(vertices.size() + 4);  // growing by itself would double a very large list
    for (const glm::vec3 corner : {glm::vec3(-1, 0, -1), {-1, 0, 1}, {1, 0, 1}, {1, 0, -1}}) {
        const glm::vec3 position = center + upright_axes(stage.up) * corner * half_width;
        vertices.push_back({.position = position, .normal = stage.up});
        stage.bounds.add(position);
    }
    Part floor{material, {first, first + 1, first + 2, first, first + 2, first + 3}};
    stage.clusters.push_back(sort_into_clusters(floor.indices, vertices));
    stage.scene.parts.push_back(std::move(floor));
}

}  // namespace ssao
