#include "viewer/state/live_times.h"

#include <algorithm>
#include <utility>

#include "viewer/state/document.h"

namespace ssao::viewer {

double total_milliseconds(const std::vector<PassTime>& passes) {
    double total = 0.0;
    for (const PassTime& pass : passes) total += pass.milliseconds;
    return total;
}

double ao_milliseconds(const std::vector<PassTime>& passes) {
    double total = 0.0;
    for (const PassTime& pass : passes) total += pass.is_for_ao ? pass.milliseconds : 0.0;
    return total;
}

void LiveTimes::note_draw(const Setup& setup, const Setup& before) {
    if (setup.scene != before.scene || setup.method != before.method ||
        setup.settings.size != before.settings.size ||
        differs_beyond_framing(setup.settings, before.settings)) {
        are_current_ = false;
    } else if (setup.settings.camera != before.settings.camera) {
        are_current_ = true;
    }
}

void LiveTimes::time_again(Renderer& renderer, const Setup& setup) {
    // An accumulation that has been seen to converge must not be seen to start again.
    const bool was_converged = renderer.converged();
    renderer.invalidate();
    if (was_converged) {
        renderer.draw_converged(setup);
    } else {
        renderer.draw(setup);
    }
    are_current_ = true;
}

bool LiveTimes::collect(Renderer& renderer) {
    std::vector<PassTime> passes = renderer.pass_times();
    const double total = total_milliseconds(passes);
    least_frame_time_ = are_current_ ? total : std::min(least_frame_time_, total);
    return are_current_ && total != total_milliseconds(std::exchange(passes_, std::move(passes)));
}

}  // namespace ssao::viewer
