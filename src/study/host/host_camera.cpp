#include "study/host/host_camera.h"

#include <cmath>
#include <glm/gtc/matrix_transform.hpp>

namespace ssao {

HostCamera::HostCamera(const Camera& camera, const Fit& fit, float radius, float farthest) {
    const Conventions& assumed = fit.conventions;
    if (fit.radius > 0.0F) scale = fit.radius / radius;
    // In powers of two, so that moving the camera seldom rewrites a constant bias.
    if (fit.radius > 0.0F && assumed.far_plane && fit.takes(WholeInput::Radius))
        scale = std::min(scale,
                         std::exp2(std::floor(std::log2(static_cast<float>(*assumed.far_plane) / farthest))));
    forward = assumed.is(CameraAxis::PlusZ) ? 1.0F : -1.0F;

    constexpr float kUsualNear = 0.1F;  // for a shader that has it as a literal
    near_plane = static_cast<float>(assumed.near_plane.value_or(
        fit.radius > 0.0F ? std::min(kUsualNear, 2.0F * fit.radius) : camera.near_plane));
    has_far_plane = assumed.far_plane ||
                    fit.takes(WholeInput::Far, WholeInput::NearAndFar, WholeInput::FarRay) ||
                    assumed.is(DepthCoding::OverFar) || assumed.is(DepthCoding::NearToFar);
    far_plane = has_far_plane ? static_cast<float>(assumed.far_plane.value_or(
                                    scale * std::max(1.1F * farthest, 200.0F * radius)))
                              : 1e8F * near_plane;

    to_view = glm::scale(glm::mat4(1.0F), scale * glm::vec3(1.0F, 1.0F, -forward));
    to_world = to_view;
    if (!assumed.is(GBufferSpace::Camera)) {
        to_world = glm::scale(glm::mat4(1.0F), glm::vec3(scale)) * glm::inverse(camera.view());
        view = to_view * camera.view() * glm::scale(glm::mat4(1.0F), glm::vec3(1.0F / scale));
    }

    // Stored depth is a + b / depth, so clip-space z is a * depth + b, or twice that less w.
    const glm::vec4 terms =
        depth_terms(assumed.is(DepthCoding::Reversed) ? DepthCoding::Reversed : DepthCoding::Standard);
    const glm::vec2 stored(terms.x, terms.y * scale);
    const glm::vec2 clip = assumed.is(ClipDepth::ZeroToOne) ? stored : 2.0F * stored - glm::vec2(1.0F, 0.0F);
    projection = camera.projection();
    projection[2][2] = -clip.x;
    projection[3][2] = clip.y;
    projection[2] *= -forward;
}

glm::vec4 HostCamera::depth_terms(DepthCoding coding) const {
    const float span = far_plane - near_plane;
    const float a = has_far_plane ? far_plane / span : 1.0F;
    switch (coding) {
        case DepthCoding::Standard:
            return {a, -a * near_plane / scale, 0.0F, 1.0F};
        case DepthCoding::Reversed:
            return {1.0F - a, a * near_plane / scale, 0.0F, 0.0F};
        case DepthCoding::ViewZ:
            return {0.0F, 0.0F, forward * scale, forward * far_plane};
        case DepthCoding::OverFar:
            return {0.0F, 0.0F, scale / far_plane, 1.0F};
        case DepthCoding::NearToFar:
            return {-near_plane / span, 0.0F, scale / span, 1.0F};
        default:
            return {0.0F, 0.0F, scale, far_plane};
    }
}

}  // namespace ssao
