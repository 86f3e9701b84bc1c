#include "study/figure/fit_model.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>
#include <optional>

#include "base/limits.h"

namespace ssao {
namespace {

constexpr double kNarrowestTile = 0.56;  // width over height; a narrower one has no room for its label
constexpr double kWidestTile = 2.0;
constexpr double kRoomRoundModel = 1.12;

/// How far the model reaches from the middle of the view, on the plane at depth 1. Nothing if some of it is
/// behind the camera.
std::optional<glm::dvec2> reach_of_model(const Stage& stage, const Camera& camera) {
    const glm::mat4 view = camera.view();
    const Bounds& box = stage.model_bounds;
    glm::vec2 reach(0.0F);
    for (const Vertex& vertex : stage.scene.vertices) {
        if (!box.contains(vertex.position)) continue;  // the floor
        const glm::vec3 seen = view * glm::vec4(vertex.position, 1.0F);
        if (-seen.z < camera.near_plane) return std::nullopt;
        reach = glm::max(reach, glm::abs(glm::vec2(seen) / seen.z));
    }
    if (reach.x <= 0.0F || reach.y <= 0.0F) return std::nullopt;
    return reach;
}

/// Sides are multiples of 12, so that an automatic inset is exactly as wide as its tile.
glm::ivec2 reshaped(glm::ivec2 size, double aspect) {
    constexpr double kStep = 12.0;
    const double height = std::sqrt(static_cast<double>(size.x) * size.y / aspect);
    return glm::clamp(kStep * glm::floor(glm::dvec2(aspect * height, height) / kStep + 0.5), kStep,
                      1.0 * limits::kImageSide);
}

}  // namespace

Settings fitted_to_model(const Setup& setup) {
    Settings settings = setup.settings;
    const Camera camera = setup.camera();
    const std::optional<glm::dvec2> reach = reach_of_model(setup.stage(), camera);
    if (!reach) return settings;

    const glm::dvec2 frame = 0.5 * glm::dvec2(glm::vec2(camera.uv_to_view()));
    const glm::dvec2 wanted = glm::min(*reach * kRoomRoundModel, frame);
    if (wanted == frame) return settings;
    settings.size = reshaped(settings.size, std::clamp(wanted.x / wanted.y, kNarrowestTile, kWidestTile));

    if (settings.camera.eye || settings.camera.target || setup.stage().inside) {
        const Settings resolved = setup.resolved();
        const double half_height = std::max(wanted.y, wanted.x * settings.size.y / settings.size.x);
        const double fov = std::ceil(glm::degrees(2.0 * std::atan(half_height)) * 10.0) / 10.0;
        settings.camera = {resolved.camera.eye, resolved.camera.target, std::clamp(fov, 1.0, 170.0)};
    }
    return settings;
}

}  // namespace ssao
