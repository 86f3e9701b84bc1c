#include "scene/camera.h"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace ssao {

glm::mat4 Camera::view() const {
    const glm::dvec3 forward = glm::normalize(glm::dvec3(target) - glm::dvec3(eye));
    glm::dvec3 upward(up);
    // Looking straight up or down leaves the roll open: put the scene's far side at the top.
    if (glm::length(glm::cross(forward, upward)) < 1e-6) upward = {0.0, upward.z, -upward.y};
    return glm::lookAt(glm::dvec3(eye), glm::dvec3(target), upward);
}

glm::vec4 Camera::uv_to_view() const {
    const float pixel = 2.0F * std::tan(glm::radians(fov) / 2.0F) / static_cast<float>(size.y);
    const glm::vec2 extent = pixel * glm::vec2(size);
    return {extent, -0.5F * extent + pixel * jitter};
}

double Camera::near_reach() const {
    const glm::dvec4 rays = uv_to_view();
    const glm::dvec2 first(rays.z, rays.w);
    const glm::dvec2 corner = glm::max(glm::abs(first), glm::abs(first + glm::dvec2(rays)));
    return near_plane * glm::length(glm::dvec3(corner, 1.0));
}

glm::mat4 Camera::projection() const {
    const glm::vec4 rays = uv_to_view();
    glm::mat4 matrix(0.0F);
    matrix[0][0] = 2.0F / rays.x;
    matrix[1][1] = 2.0F / rays.y;
    matrix[2] = {2.0F * jitter / glm::vec2(size), -1.0F, -1.0F};
    matrix[3][2] = -2.0F * near_plane;
    return matrix;
}

Camera Camera::widened(int margin) const { return cropped(glm::ivec2(-margin), size + 2 * margin); }

Camera Camera::cropped(glm::ivec2 corner, glm::ivec2 part) const {
    Camera result = *this;
    result.size = part;
    const double growth = static_cast<double>(part.y) / size.y;
    result.fov =
        static_cast<float>(glm::degrees(2.0 * std::atan(std::tan(glm::radians(fov / 2.0)) * growth)));
    result.jitter += glm::vec2(0.5F, -0.5F) * glm::vec2(2 * corner + part - size);
    return result;
}

glm::vec3 Camera::ray_through(glm::vec2 point) const {
    const glm::vec4 rays = uv_to_view();
    const glm::vec2 uv = glm::vec2(point.x, static_cast<float>(size.y) - point.y) / glm::vec2(size);
    const glm::vec3 ray(uv.x * rays.x + rays.z, uv.y * rays.y + rays.w, -1.0F);
    return glm::normalize(to_world() * ray);
}

std::optional<glm::vec2> Camera::to_picture(glm::vec3 point) const {
    const glm::vec4 clip = projection() * view() * glm::vec4(point, 1.0F);
    if (clip.w < near_plane) return std::nullopt;
    return (0.5F + 0.5F * glm::vec2(clip.x, -clip.y) / clip.w) * glm::vec2(size);
}

float near_plane_for(const Bounds& scene, glm::vec3 eye, glm::vec3 target) {
    const double to_target = glm::distance(glm::dvec3(eye), glm::dvec3(target));
    const double size = std::max(static_cast<double>(scene.diagonal()), 1e-20);
    const double close_up = std::clamp(0.05 * to_target, 1e-5 * size, 1e-3 * size);
    return static_cast<float>(std::max(close_up, 0.1 * scene.distance_to(eye)));
}

bool in_frustum(const glm::mat4& view_projection, const Bounds& box) {
    // Each plane is the last row plus or minus another (Gribb and Hartmann). The sixth, far, is not there.
    for (int side = 0; side < 5; ++side) {
        const float sign = side % 2 == 0 ? 1.0F : -1.0F;
        const glm::vec4 plane = glm::row(view_projection, 3) + sign * glm::row(view_projection, side / 2);
        const glm::vec3 innermost =
            glm::mix(box.min, box.max, glm::greaterThan(glm::vec3(plane), glm::vec3(0.0F)));
        if (glm::dot(plane, glm::vec4(innermost, 1.0F)) < 0.0F) return false;
    }
    return true;
}

}  // namespace ssao
