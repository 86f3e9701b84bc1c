#pragma once

#include <optional>

#include "study/frame/setup.h"

// The ways in which a hand moves the camera. A `drag` is in pixels, to the right and down.
namespace ssao::viewer {

/// The target, except within an interior: a wide swing round a far target would go through the walls.
glm::vec3 orbit_pivot(const Camera& camera, const Stage& stage);

/// Swings the camera round `pivot`, stopping short of the poles. With the eye as pivot, it looks around.
void turn(Camera& camera, glm::vec3 pivot, glm::vec2 drag);

/// Slides sideways so that whatever is as far away as `pivot` follows the pointer.
void pan(Camera& camera, glm::vec3 pivot, glm::vec2 drag);

/// Each step covers a share of the way to `pivot`, which is never reached and never lost from sight.
void zoom(Camera& camera, glm::vec3 pivot, float steps, float scene_size);

/// What the wheel zooms toward: the surface under a point of the picture or, where there is none or it is far
/// beyond the scene, as on a floor's horizon, a point along that ray.
glm::vec3 zoom_pivot(const Camera& camera, glm::vec2 point, std::optional<glm::vec3> surface,
                     float scene_size);

/// `step` is to the right, up and forward. Up is the scene's, so that rising never drifts.
void fly(Camera& camera, glm::vec3 step);

/// Settings hold the camera in the model file's own coordinates. What has moved is rounded, far finer than a
/// pixel, so that people can read it.
CameraSettings camera_settings(const Camera& camera, const Setup& setup);

/// To the nearest multiple of the largest power of ten that is no more than `step`.
glm::dvec3 rounded_to(glm::dvec3 point, double step);

}  // namespace ssao::viewer
