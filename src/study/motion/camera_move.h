#pragma once

#include <optional>
#include <vector>

#include "study/frame/setup.h"

namespace ssao {

/// Where a camera is, in the model file's own coordinates.
struct Pose {
    glm::dvec3 eye{0.0};
    glm::dvec3 target{0.0};
    double fov = 0.0;
    bool operator==(const Pose&) const = default;
};

/// The setup's camera, with every "auto" worked out.
Pose pose_of(const Setup& setup);
Pose pose_between(const Pose& from, const Pose& to, double share);
inline CameraSettings camera_at(const Pose& pose) { return {pose.eye, pose.target, pose.fov}; }

enum class MoveKind { Line, Bookmarks, Loop };

struct CameraMove {
    MoveKind kind = MoveKind::Line;
    std::vector<Pose> poses;  // two or more, at equal times; a loop ends on its first

    /// `share` runs from 0 to 1.
    Pose at(double share) const;
    /// The last frame is the end of the move. In a loop it is one step short, as the first follows it.
    Pose at_frame(int frame, int frames) const;
};

/// Where a straight move ends. What is left out stays as it was at the start.
struct Destination {
    std::optional<glm::dvec3> eye;
    std::optional<glm::dvec3> target;
    bool is_given() const { return eye || target; }
};

/// From the setup's camera to the destination, if there is one. Else through the bookmarks, or else a loop.
CameraMove plan_move(const Setup& setup, const Destination& destination = {});

}  // namespace ssao
