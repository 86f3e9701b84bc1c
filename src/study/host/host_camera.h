#pragma once

#include <glm/mat4x4.hpp>

#include "scene/camera.h"
#include "study/host/fit.h"

namespace ssao {

/// Our camera, in the units and conventions of the program that a whole shader was written for.
struct HostCamera {
    /// `radius` and `farthest`, the depth of the farthest surface, are in scene units.
    HostCamera(const Camera& camera, const Fit& fit, float radius, float farthest);

    /// For host/recode.frag: x + y / depth + z * depth, with depth in scene units, and w on the background.
    glm::vec4 depth_terms(DepthCoding coding) const;

    float scale = 1.0F;     // the shader's units in one scene unit
    float forward = -1.0F;  // the z of a point at depth 1
    float near_plane = 0.0F;
    float far_plane = 0.0F;
    bool has_far_plane = false;  // if not, far_plane is merely huge

    glm::mat4 to_view{1.0F};  // from our view space
    glm::mat4 to_world{1.0F};
    glm::mat4 view{1.0F};
    glm::mat4 projection{1.0F};
};

}  // namespace ssao
