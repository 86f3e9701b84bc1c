#pragma once

#include <vector>

#include "study/frame/renderer.h"

namespace ssao::viewer {

/// The time of each pass. The first draw after a change may compile shaders and allocate targets, so it is
/// not counted: the passes must run again, as they do when the camera moves.
class LiveTimes {
public:
    /// After each draw of `setup`, with the one that was drawn before it.
    void note_draw(const Setup& setup, const Setup& before);
    /// Runs every pass once more, for the setup that the renderer drew last.
    void time_again(Renderer& renderer, const Setup& setup);
    /// Returns whether there are new times.
    bool collect(Renderer& renderer);

    bool are_current() const { return are_current_; }
    /// The last that counted, which are of earlier settings unless are_current().
    const std::vector<PassTime>& passes() const { return passes_; }
    /// The least that a frame is known to take, in milliseconds.
    double least_frame_time() const { return least_frame_time_; }

private:
    std::vector<PassTime> passes_;
    double least_frame_time_ = 0.0;
    bool are_current_ = false;
};

double total_milliseconds(const std::vector<PassTime>& passes);
/// Of the passes that the frame would not have without AO.
double ao_milliseconds(const std::vector<PassTime>& passes);

}  // namespace ssao::viewer
