#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <optional>

#include "scene/bounds.h"

namespace ssao {

/// A perspective camera in world space. It has no far plane, so a depth-buffer value d lies
/// near_plane / (1 - d) in front of it.
struct Camera {
    glm::vec3 eye{0.0F};
    glm::vec3 target{0.0F, 0.0F, -1.0F};
    glm::vec3 up{0.0F, 1.0F, 0.0F};
    float fov = 60.0F;  // vertical, in degrees
    float near_plane = 0.1F;
    glm::ivec2 size{1};      // of the picture, in pixels
    glm::vec2 jitter{0.0F};  // moves the point that each pixel samples, in pixels

    bool operator==(const Camera&) const = default;

    glm::mat4 view() const;
    glm::mat4 projection() const;
    /// Turns a view-space direction into world space. For a position, add the eye.
    glm::mat3 to_world() const { return glm::transpose(glm::mat3(view())); }

    /// The view-space point at depth 1 under texture coordinate uv is (uv * xy + zw, -1).
    glm::vec4 uv_to_view() const;

    /// How far from the eye the near plane's farthest corner is. Anything farther is not cut by it.
    double near_reach() const;

    /// The same view with `margin` more pixels on every side, each pixel covering what it did.
    Camera widened(int margin) const;
    /// Sees only `part` pixels of this one's picture, starting `corner` from its top left.
    Camera cropped(glm::ivec2 corner, glm::ivec2 part) const;

    /// The unit world-space direction through a point of the picture, in pixels from the top left.
    glm::vec3 ray_through(glm::vec2 point) const;
    /// Where a world-space point shows, in pixels from the top left. Nothing if it is behind the camera.
    std::optional<glm::vec2> to_picture(glm::vec3 point) const;
};

/// As far out as it can be without cutting into the scene noticeably, which keeps depth precise.
float near_plane_for(const Bounds& scene, glm::vec3 eye, glm::vec3 target);

/// Whether a box may show through a view-projection matrix.
bool in_frustum(const glm::mat4& view_projection, const Bounds& box);

}  // namespace ssao
