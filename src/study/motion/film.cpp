#include "study/motion/film.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "study/capture.h"
#include "study/frame/temporal_schedule.h"

namespace ssao {
namespace {

/// While it lives, what the studio reports counts as progress through one frame of many.
class FrameProgress {
public:
    FrameProgress(Studio& studio, int frame, int frames) : studio_(studio), outer_(studio.progress()) {
        const std::string heading = fmt::format("Frame {} of {}", frame + 1, frames);
        // A frame may have several tasks, each of which starts from 0.
        studio.set_progress([this, heading, frame, frames](std::string_view /*task*/, double done) {
            done_ = std::max(done_, done);
            outer_(heading, (frame + done_) / frames);
        });
    }
    FrameProgress(const FrameProgress&) = delete;
    FrameProgress& operator=(const FrameProgress&) = delete;
    ~FrameProgress() { studio_.set_progress(std::move(outer_)); }

private:
    Studio& studio_;
    Progress outer_;
    double done_ = 0.0;
};

bool reuses_frames(const Setup& setup) {
    const bool compares = setup.settings.comparison != Comparison::Off;
    return setup.settings.occlusion.temporal || (compares && setup.side_a().settings.occlusion.temporal);
}

Task<> fill_history(Studio& studio, Setup setup) {
    setup.settings.antialias = 1;
    co_await capture(studio, setup, Sequence::Still);  // which forgets whatever came before
    for (int frame = 2; frame < TemporalSchedule::kFrames; ++frame)
        co_await capture(studio, setup, Sequence::Film);
}

}  // namespace

Task<> film(Studio& studio, const Setup& setup, const CameraMove& move, int frames, const FrameTaker& take) {
    const bool moves = frames > 1 && move.poses.front() != move.poses[1];
    const Sequence sequence = moves && reuses_frames(setup) ? Sequence::Film : Sequence::Still;
    Setup posed = setup;
    for (int frame = 0; frame < frames; ++frame) {
        const FrameProgress progress(studio, frame, frames);
        co_await checkpoint(studio.progress(), "Rendering", 0.0);
        posed.settings.camera = camera_at(move.at_frame(frame, frames));
        if (frame == 0 && sequence == Sequence::Film) co_await fill_history(studio, posed);
        co_await take(frame, posed, sequence);
    }
}

}  // namespace ssao
