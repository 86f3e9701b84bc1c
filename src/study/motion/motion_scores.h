#pragma once

#include <functional>
#include <optional>
#include <span>

#include <cstddef>
#include "image/image.h"
#include "scene/camera.h"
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
    double flicker = 0.0;        // over all the frames; see Flicker
    std::optional<double> rmse;  // of the last frame, as drawn in motion; nothing when reference-rays is 0
};

/// The error is left out unless all have it.
MotionScores mean_motion_scores(std::span<const MotionScores> scores);

using ReferenceSource = std::function<Task<const GreyImage*>(const Setup&)>;

/// Scores the method's own AO, without anti-aliasing, whatever view the setup shows.
Task<MotionScores> score_motion(Studio& studio, const Setup& setup, const MotionTrial& trial,
                                const ReferenceSource& reference_of);

struct AoFrame {
    Camera camera;
    GreyImage depth;  // along the view's axis, in scene units; 0 on the background
    GreyImage ao;
};

/// The root mean square difference between a pixel's AO and the AO that the same surface point had in the
/// frame before. That frame is read bilinearly, and only where its depth agrees to 0.2%. True AO would score
/// 0.
class Flicker {
public:
    void add(const AoFrame& earlier, const AoFrame& later);

    /// How many pixels have been found in the frame before.
    std::size_t pixels() const { return pixels_; }
    double value() const;

private:
    double squares_ = 0.0;
    std::size_t pixels_ = 0;
};

}  // namespace ssao
