#pragma once

#include <any>
#include <map>
#include <string_view>
#include <tuple>
#include <vector>

#include "gl/texture.h"
#include "gl/timer.h"
#include "study/frame/pass_names.h"

namespace ssao {

/// Changes whenever a pass runs.
using Revision = std::size_t;

/// What a pass gave. Two are equal if they come from the same run, so one can be listed among the inputs of
/// the next pass.
template <class Output>
struct Drawn : Output {
    Revision revision = 0;
    bool operator==(const Drawn& other) const { return revision == other.revision; }
};

/// The output of most passes. Null if the pass is left out.
struct PassTexture {
    const gl::Texture* texture = nullptr;
};

struct PassTime {
    std::string_view name;
    double milliseconds = 0.0;  // when it last ran; for occlusion, summed over the accumulated frames
    bool is_for_ao = false;
    std::string_view caption;
};

/// Runs a pass only when its inputs differ from those of its last run, and times it.
class PassCache {
public:
    explicit PassCache(gl::Clock clock) : clock_(clock) {}

    void begin_frame() { frame_.clear(); }
    void forget_inputs() {
        for (auto& [name, pass] : passes_) pass.inputs.reset();
    }

    template <class... Inputs, class Work>
    auto run(const PassName& name, const std::tuple<Inputs...>& inputs, const Work& work) {
        Pass& pass = passes_[name.name];
        frame_.push_back({name.name, 0.0, name.is_for_ao, name.caption});
        const auto* last = std::any_cast<std::tuple<Inputs...>>(&pass.inputs);
        if (last == nullptr || *last != inputs) {
            pass.inputs.reset();  // so that work that throws is run again
            measure(pass, false, work);
            pass.inputs = inputs;
        }
        return std::any_cast<Drawn<decltype(work())>>(pass.output);
    }

    /// More work for a pass that has run, which adds to its time.
    template <class Work>
    auto extend(const PassName& name, const Work& work) {
        Pass& pass = passes_[name.name];
        measure(pass, true, work);
        return std::any_cast<Drawn<decltype(work())>>(pass.output);
    }

    Revision latest() const { return latest_; }

    /// The passes of the last frame, in order. A GPU gives their times later, unless one `waits`.
    std::vector<PassTime> times(bool waits) {
        for (PassTime& time : frame_) {
            gl::Timer& timer = passes_[time.name].timer;
            time.milliseconds = waits ? timer.final_milliseconds() : timer.milliseconds();
        }
        return frame_;
    }

private:
    struct Pass {
        std::any inputs;
        std::any output;
        gl::Timer timer;
    };

    template <class Work>
    void measure(Pass& pass, bool adds, const Work& work) {
        pass.timer.measure(clock_, adds, [&] { pass.output = Drawn<decltype(work())>{work(), ++latest_}; });
    }

    gl::Clock clock_;
    std::map<std::string_view, Pass> passes_;
    std::vector<PassTime> frame_;
    Revision latest_ = 0;
};

}  // namespace ssao
