#include <fmt/format.h>

#include "study/measure/bench.h"
#include "viewer/actions/study.h"
#include "viewer/panel/sections.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

std::string time_text(const LiveTimes& times, double milliseconds) {
    return times.are_current() ? milliseconds_text(milliseconds) + " ms" : "…";
}

}  // namespace

std::string ao_time_text(const LiveTimes& times) { return time_text(times, ao_milliseconds(times.passes())); }

void draw_times_section(const LiveTimes& times) {
    const auto list = [&] {
        for (const PassTime& pass : times.passes())
            readout(std::string(pass.name), time_text(times, pass.milliseconds), std::string(pass.caption));
    };
    fold("Time per pass", list, time_text(times, total_milliseconds(times.passes())));
}

bool draw_error_section(const Draft& draft, const std::optional<Scores>& scores) {
    const auto list = [&] {
        if (draft.settings.reference_rays == 0) return hint("Reference rays is 0, so nothing is traced.");
        readout("RMSE, lower is better", scores ? fmt::format("{:.4f}", scores->rmse) : "…",
                "The root mean square difference between this AO and the ray-traced AO.");
        readout("SSIM, higher is better", scores ? fmt::format("{:.4f}", scores->ssim) : "…",
                "How alike the two are in local structure. 1 is the same.");
        if (draft.settings.occlusion.method != "none" &&
            button("Tune",
                   "Fit the method's parameters to the reference, for up to a minute. The radius stays."))
            draft.post(tune_method);
    };
    const bool is_open = fold("Error and tuning", list,
                              scores ? fmt::format("RMSE {:.3f}", scores->rmse) : "against ray tracing");
    // These views trace the reference anyway, so their scores come for nothing.
    return is_open || needs_reference(draft.settings);
}

}  // namespace ssao::viewer
