#include "viewer/state/camera_control.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/quaternion.hpp>

namespace ssao::viewer {
namespace {

constexpr float kRadiansPerHeight = 2.5F;  // of a drag from the top of the picture to its bottom
constexpr float kSteepestPitch = 1.55F;    // radians; at a right angle, left and right lose their meaning
constexpr float kZoomPerStep = 0.87F;
constexpr float kRadiiToInnerPivot = 5.0F;  // automatic AO radii, which follow the size of the rooms

glm::vec3 view_axis(const Camera& camera, int axis) { return glm::row(camera.view(), axis); }

void slide(Camera& camera, glm::vec3 offset) {
    camera.eye += offset;
    camera.target += offset;
}

}  // namespace

glm::vec3 orbit_pivot(const Camera& camera, const Stage& stage) {
    const Bounds& bounds = stage.model_bounds;
    const bool is_inside = stage.inside && bounds.contains(camera.eye);
    const float reach = kRadiiToInnerPivot * stage.radius;
    if (!is_inside || glm::distance(camera.eye, camera.target) <= reach) return camera.target;
    return camera.eye - reach * view_axis(camera, 2);
}

void turn(Camera& camera, glm::vec3 pivot, glm::vec2 drag) {
    const glm::vec2 angles = -drag * kRadiansPerHeight / static_cast<float>(camera.size.y);
    const float pitch = std::asin(std::clamp(-glm::dot(view_axis(camera, 2), camera.up), -1.0F, 1.0F));
    const float tilt = std::clamp(pitch + angles.y, -kSteepestPitch, kSteepestPitch) - pitch;
    const glm::quat rotation =
        glm::angleAxis(angles.x, camera.up) * glm::angleAxis(tilt, view_axis(camera, 0));
    camera.eye = pivot + rotation * (camera.eye - pivot);
    camera.target = pivot + rotation * (camera.target - pivot);
}

void pan(Camera& camera, glm::vec3 pivot, glm::vec2 drag) {
    const float depth = std::abs(glm::dot(camera.eye - pivot, view_axis(camera, 2)));
    const float pixel = depth * camera.uv_to_view().y / static_cast<float>(camera.size.y);
    slide(camera, pixel * (drag.y * view_axis(camera, 1) - drag.x * view_axis(camera, 0)));
}

void zoom(Camera& camera, glm::vec3 pivot, float steps, float scene_size) {
    const float distance = glm::distance(camera.eye, pivot);
    const float nearest = std::min(distance, 1e-3F * scene_size);
    const float farthest = std::max(distance, 100.0F * scene_size);
    const float factor = std::clamp(distance * std::pow(kZoomPerStep, steps), nearest, farthest) / distance;
    camera.eye = pivot + factor * (camera.eye - pivot);
    camera.target = pivot + factor * (camera.target - pivot);
}

void fly(Camera& camera, glm::vec3 step) {
    slide(camera, step.x * view_axis(camera, 0) + step.y * camera.up - step.z * view_axis(camera, 2));
}

glm::vec3 zoom_pivot(const Camera& camera, glm::vec2 point, std::optional<glm::vec3> surface,
                     float scene_size) {
    const float to_target = glm::distance(camera.eye, camera.target);
    const float distance =
        surface ? std::min(glm::distance(camera.eye, *surface), to_target + scene_size) : to_target;
    return camera.eye + distance * camera.ray_through(point);
}

CameraSettings camera_settings(const Camera& camera, const Setup& setup) {
    const Camera before = setup.camera();
    const double step = 1e-4 * glm::distance(camera.eye, camera.target);
    const auto in_file = [&](glm::vec3 point) {
        return rounded_to(setup.stage().scene.origin + glm::dvec3(point), step);
    };
    CameraSettings settings = setup.settings.camera;
    if (!settings.eye || camera.eye != before.eye) settings.eye = in_file(camera.eye);
    if (!settings.target || camera.target != before.target) settings.target = in_file(camera.target);
    return settings;
}

glm::dvec3 rounded_to(glm::dvec3 point, double step) {
    if (step <= 0.0) return point;
    // Powers of ten above 1 are exact, so these give the double that is nearest to the decimal.
    const double exponent = std::floor(std::log10(step));
    const double power = std::pow(10.0, std::abs(exponent));
    const glm::dvec3 rounded =
        exponent < 0.0 ? glm::round(point * power) / power : glm::round(point / power) * power;
    return rounded + 0.0;  // or a small negative number would read "-0"
}

}  // namespace ssao::viewer
