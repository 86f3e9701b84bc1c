#pragma once

#include <functional>
#include <optional>
#include <span>

#include "study/motion/camera_move.h"
#include "study/studio.h"

namespace ssao {

/// The move on which a setup is scored.
struct MotionTrial {
    /// With none, the camera drifts back and aside by a few pixels a frame, and ends at the setup's own.
    Destination destination;
    int frames = 9;  // 2 or more
};

struct MotionScores {
    double flicker = 0.0;        // over all the frames; see flicker.h
    std::optional<double> rmse;  // of the last frame, as drawn in motion; nothing when reference-rays is 0
};

/// The error is left out unless all have it.
MotionScores mean_motion_scores(std::span<const MotionScores> scores);

using ReferenceSource = std::function<Task<const GreyImage*>(const Setup&)>;

/// Scores the method's own AO, without anti-aliasing, whatever view the setup shows.
Task<MotionScores> score_motion(Studio& studio, const Setup& setup, const MotionTrial& trial,
                                const ReferenceSource& reference_of);

}  // namespace ssao
