#pragma once

#include <glm/mat3x3.hpp>
#include <optional>

#include "scene/staging/stage.h"

namespace ssao {

/// The free space that an interior opens in, in world space.
struct Interior {
    Viewpoint viewpoint;
    float eye_height = 0.0F;  // above the floor; the only hint of how large a person would be
    glm::vec3 floor_center{0.0F};
    glm::mat3 axes{1.0F};  // columns: right, up, and back towards the eye
    glm::vec3 size{0.0F};  // along those
};

/// Decides from the geometry alone whether a scene is clearly a building. Nothing means a lone model.
std::optional<Interior> find_interior(const Scene& scene, glm::vec3 up);

/// For a user who asks to go inside: the best room that there is, or else the middle of `bounds`.
Interior force_interior(const Scene& scene, const Bounds& bounds, glm::vec3 up);

}  // namespace ssao
