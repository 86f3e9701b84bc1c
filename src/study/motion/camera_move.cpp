#include "study/motion/camera_move.h"

#include <algorithm>
#include <glm/geometric.hpp>

#include "base/error.h"

namespace ssao {
namespace {

CameraMove line_to(const Pose& start, const Destination& destination) {
    const Pose end{destination.eye.value_or(start.eye), destination.target.value_or(start.target), start.fov};

    // The way from eye to target changes linearly too, so its shortest has a closed form.
    const glm::dvec3 sight = start.target - start.eye;
    const glm::dvec3 change = end.target - end.eye - sight;
    const double nearest =
        std::clamp(-glm::dot(sight, change) / std::max(glm::dot(change, change), 1e-300), 0.0, 1.0);
    if (glm::length(sight + nearest * change) < 1e-6 * glm::length(sight))
        throw UsageError("{}: the eye meets the target on this move, so the camera has no direction there",
                         destination.eye ? "--to-eye" : "--to-target");
    return {MoveKind::Line, {start, end}};
}

/// The bookmarks in order, but for those that repeat the one before. A lone one is reached from the camera.
std::vector<Pose> stops_of(const Setup& setup) {
    std::vector<Pose> stops;
    if (setup.settings.bookmarks.size() == 1) stops.push_back(pose_of(setup));
    Setup marked = setup;
    for (const Bookmark& bookmark : setup.settings.bookmarks) {
        marked.settings.camera = bookmark.camera;
        stops.push_back(pose_of(marked));
    }
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    return stops;
}

}  // namespace

Pose pose_of(const Setup& setup) {
    const CameraSettings camera = setup.resolved().camera;
    return {camera.eye.value(), camera.target.value(), camera.fov.value()};
}

Pose pose_between(const Pose& from, const Pose& to, double share) {
    if (share >= 1.0) return to;
    // Unlike glm::mix, this leaves exactly as it is whatever does not change.
    const auto between = [&](const auto& a, const auto& b) { return a + share * (b - a); };
    return {between(from.eye, to.eye), between(from.target, to.target), between(from.fov, to.fov)};
}

Pose CameraMove::at(double share) const {
    const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(poses.size() - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(place), poses.size() - 2);
    return pose_between(poses[before], poses[before + 1], place - static_cast<double>(before));
}

Pose CameraMove::at_frame(int frame, int frames) const {
    const int steps = kind == MoveKind::Loop ? frames : std::max(frames - 1, 1);
    return at(static_cast<double>(frame) / steps);
}

CameraMove plan_move(const Setup& setup, const Destination& destination) {
    if (destination.is_given()) return line_to(pose_of(setup), destination);
    const std::vector<Pose> stops = stops_of(setup);
    if (stops.size() < 2) return {MoveKind::Loop, scene_loop(setup)};
    const Pivot pivot = is_seen_from_inside(setup.stage(), stops.front()) ? Pivot::Eye : Pivot::Target;
    return {MoveKind::Bookmarks, flight_through(stops, setup.stage().up, pivot)};
}

}  // namespace ssao
