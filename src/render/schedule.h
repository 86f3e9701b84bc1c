#pragma once

#include <any>
#include <functional>
#include <map>
#include <string_view>
#include <tuple>
#include <vector>

#include "gl/timer.h"

namespace ssao {

struct PassTime {
    std::string_view name;
    double milliseconds = 0.0;  // when it last ran; for occlusion, summed over the accumulated frames
    bool is_for_ao = false;     // the frame would not have this pass without AO
};

/// Runs a pass only when its inputs differ from those of its last run, and times it.
class Schedule {
public:
    /// Changes whenever its pass runs, so the passes that read the result list it among their inputs.
    using Revision = std::size_t;

    explicit Schedule(gl::Clock clock) : clock_(clock) {}

    void begin_frame() { frame_.clear(); }
    void forget_inputs() {
        for (auto& [name, pass] : passes_) pass.inputs.reset();
    }

    template <class... Inputs>
    Revision run(std::string_view name, bool is_for_ao, const std::tuple<Inputs...>& inputs,
                 const std::function<void()>& work) {
        Pass& pass = passes_[name];
        frame_.push_back({name, 0.0, is_for_ao});
        const auto* last = std::any_cast<std::tuple<Inputs...>>(&pass.inputs);
        if (last != nullptr && *last == inputs) return pass.revision;
        pass.inputs.reset();  // so that work that throws is run again
        pass.timer.measure(clock_, false, work);
        pass.inputs = inputs;
        return pass.revision = ++latest_;
    }

    /// More work for a pass that has run, which adds to its time.
    Revision extend(std::string_view name, const std::function<void()>& work) {
        Pass& pass = passes_[name];
        pass.timer.measure(clock_, true, work);
        return pass.revision = ++latest_;
    }

    Revision latest() const { return latest_; }

    /// The passes of the last frame, in order.
    std::vector<PassTime> times() {
        for (PassTime& time : frame_) time.milliseconds = passes_[time.name].timer.milliseconds();
        return frame_;
    }

private:
    struct Pass {
        std::any inputs;
        Revision revision = 0;
        gl::Timer timer;
    };
    gl::Clock clock_;
    std::map<std::string_view, Pass> passes_;
    std::vector<PassTime> frame_;
    Revision latest_ = 0;
};

}  // namespace ssao
