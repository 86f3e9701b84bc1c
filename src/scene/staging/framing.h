#pragma once

#include <optional>
#include "scene/staging/stage.h"

namespace ssao {

/// The model's outermost vertices as its first view sees them, a few for each slice of depth.
std::vector<glm::vec3> find_outline(const Stage& stage);

/// Inside an interior, or far enough from a lone model that all of it shows. `fov` is vertical, in degrees.
Viewpoint home_viewpoint(const Stage& stage, float fov, float aspect);

/// The bounds of what stands on a ground plane or slab far larger than itself. Nothing if the scene is not
/// so.
std::optional<Bounds> find_subject_on_ground(const Scene& scene, const Bounds& whole, glm::vec3 up);

}  // namespace ssao
