#include "study/motion/camera_move.h"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <numbers>

namespace ssao {
namespace {

constexpr int kLoopSteps = 720;

/// The eye goes round `centre`, which is level with it.
std::vector<Pose> circle_about(const Pose& start, glm::dvec3 centre, glm::dvec3 up) {
    const glm::dvec3 spoke = start.eye - centre;
    std::vector<Pose> poses(kLoopSteps + 1, start);
    for (int step = 1; step < kLoopSteps; ++step) {
        const double angle = 2.0 * std::numbers::pi * step / kLoopSteps;
        poses[step].eye = centre + std::cos(angle) * spoke + std::sin(angle) * glm::cross(up, spoke);
    }
    return poses;
}

bool keeps_clear(const std::vector<Pose>& poses, const RayScene& rays, glm::dvec3 origin) {
    const auto is_blocked = [&](const Pose& from, const Pose& to) {
        const glm::dvec3 step = to.eye - from.eye;
        return rays.blocked({from.eye - origin, glm::normalize(step), static_cast<float>(glm::length(step))});
    };
    return std::adjacent_find(poses.begin(), poses.end(), is_blocked) == poses.end();
}

}  // namespace

bool is_seen_from_inside(const Stage& stage, const Pose& pose) {
    return stage.inside && stage.model_bounds.contains(pose.eye - stage.scene.origin);
}

std::vector<Pose> scene_loop(const Setup& setup) {
    const Stage& stage = setup.stage();
    const std::shared_ptr<const RayScene> rays = setup.ray_scene();
    const Pose start = pose_of(setup);
    const glm::dvec3 up = stage.up;
    const glm::dvec3 sight = start.target - start.eye;
    const glm::dvec3 level_sight = sight - up * glm::dot(sight, up);

    // From overhead, going round would only spin the picture.
    const bool is_steep = glm::length(level_sight) < 0.2 * glm::length(sight);
    if (!is_seen_from_inside(stage, start) && !is_steep) {
        std::vector<Pose> orbit = circle_about(start, start.eye + level_sight, up);
        if (keeps_clear(orbit, *rays, stage.scene.origin)) return orbit;
    }

    // The circle lies ahead of the eye, as there is often a wall behind it.
    const glm::dvec3 ahead = glm::cross(up, glm::dvec3(setup.camera().to_world()[0]));
    const auto circle_of = [&](double radius) { return circle_about(start, start.eye + radius * ahead, up); };
    double radius = 0.08 * std::min<double>(glm::length(sight), size_of(stage.model_bounds));
    for (int attempt = 0; attempt < 16; ++attempt, radius *= 0.75) {
        // A wider one must be clear too, so that nothing brushes the lens.
        const auto is_clear = [&](double scale) {
            return keeps_clear(circle_of(scale * radius), *rays, stage.scene.origin);
        };
        if (is_clear(1.0) && is_clear(1.25) && is_clear(1.5)) break;
    }
    std::vector<Pose> circle = circle_of(radius);
    // Looking down, a target that stayed would swing the picture's top about.
    if (is_steep)
        for (Pose& pose : circle) pose.target = start.target + (pose.eye - start.eye);
    return circle;
}

}  // namespace ssao
