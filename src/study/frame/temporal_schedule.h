#pragma once

#include <cstddef>
#include <optional>
#include <tuple>

#include "render/passes/optional/temporal_pass.h"
#include "study/frame/sequence.h"
#include "study/frame/setup.h"

namespace ssao {

/// Decides, from frame to frame, whether history may be used. It needs no OpenGL.
class TemporalSchedule {
public:
    /// In steady motion a new frame counts for 1 in this many. It is also how many draws a fade takes.
    static constexpr int kFrames = 6;

    /// The anti-aliasing frames of one picture all get the same step.
    const TemporalStep& advance(const Setup& setup, Sequence sequence, int antialias_frame);

    /// Whether the last step gave the picture that a still gives.
    bool is_at_rest() const { return step_.most_reuse == 0.0F; }

private:
    /// All that decides the AO, but for where the camera is.
    using Subject = std::tuple<std::shared_ptr<const GpuScene>, MethodPointer, GeometrySettings,
                               OcclusionSettings, BlurSettings, glm::ivec2>;

    std::optional<Subject> subject_;
    Camera camera_;
    TemporalStep step_;
    int moves_ = 0;
    int fade_left_ = 0;
};

}  // namespace ssao
