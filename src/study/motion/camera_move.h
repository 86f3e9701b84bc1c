#pragma once

#include <optional>
#include <vector>

#include <span>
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

/// The end of the camera that takes the short way, while the other swings about it.
enum class Pivot {
    Eye,     // as someone walks through a building
    Target,  // as one circles a model, and never passes through it
};

/// A smooth path through two or more stops, as poses at even steps. Stops next to each other must differ.
std::vector<Pose> flight_through(std::span<const Pose> stops, glm::dvec3 up, Pivot pivot);

/// Whether the eye is within a scene that is a building, and not a lone model.
bool is_seen_from_inside(const Stage& stage, const Pose& pose);

/// A closed path from the setup's camera that keeps clear of all surfaces, as poses at even steps. It goes
/// once round a lone model. Where that cannot be, the eye makes a small level circle, and the target stays.
std::vector<Pose> scene_loop(const Setup& setup);

}  // namespace ssao
