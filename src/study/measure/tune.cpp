#include "study/measure/tune.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <memory>
#include <utility>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "study/measure/bench.h"
#include "study/measure/minimize.h"
#include "study/progress_heading.h"

namespace ssao {
namespace {

constexpr std::array kFittedOptions = {"power",     "intensity",      "radius-scale",  "bias-ratio",
                                       "blur-size", "blur-tolerance", "blur-sharpness"};
constexpr int kTuneFrames = 3;
constexpr double kOverBudget = 100.0;  // above any other cost, so what fits the budget beats what does not

/// A wider or softer blur may lose this share of the detail that the blur at the start keeps.
constexpr double kDetailAllowance = 0.05;
/// RMSE charged for each unit of SSIM or detail that is lacking. A slope, unlike a wall, leads the search
/// back.
constexpr double kShortfallPrice = 2.0;

/// `settings` with the method, the blur and all their numbers as `from` has them. Lengths in scene units
/// stay.
Settings with_method_of(Settings settings, const Settings& from) {
    const OcclusionSettings own = std::exchange(settings.occlusion, from.occlusion);
    settings.occlusion.radius = own.radius;
    settings.occlusion.bias = own.bias;
    settings.preset = from.preset;
    settings.blur = from.blur;
    settings.geometry.positions = from.geometry.positions;
    return settings;
}

/// A view, with a renderer of its own so that no try draws its G-buffer again.
struct TunedView {
    Setup setup;
    const GreyImage* reference = nullptr;
    std::unique_ptr<Renderer> renderer = std::make_unique<Renderer>();

    Setup with(const Settings& tried) const {
        Setup changed = setup;
        changed.settings = with_method_of(setup.settings, tried);
        return changed;
    }
    GreyImage ao(const Settings& tried) const { return method_ao(*renderer, with(tried)); }
};

class Tuner {
public:
    Tuner(Studio& studio, const TuneRequest& request)
        : studio_(studio), request_(request), references_(studio, request.reference_cache) {}

    Task<TuneResult> run(std::span<const NamedView> views) {
        std::vector<Settings> settings;
        for (const NamedView& view : views) settings.push_back(view.settings);
        const std::vector<Setup> setups = co_await set_up_all(studio_, settings);
        for (std::size_t i = 0; i < setups.size(); ++i) {
            const ProgressHeading heading(studio_, "View", i, setups.size());
            const GreyImage* reference = co_await references_.of(setups[i], views[i].name);
            views_.push_back({setups[i], reference});
        }
        start_ = setups.front();

        const TunedSettings before = assess(start_.settings);
        if (fits_budget(start_.settings)) to_keep_ = before.scores;
        began_ = std::chrono::steady_clock::now();
        Settings from = start_.settings;
        if (request_.budget_ms) from = co_await spend_budget();
        co_await fit(from);
        if (!best_)
            throw Error("nothing that was tried fits --budget-ms {}: the fastest took {} ms",
                        *request_.budget_ms, milliseconds_text(least_time()));
        co_return TuneResult{before, assess(*best_), tries_, ran_out_of_time_};
    }

private:
    bool is_free(const std::string& name, const Settings& settings) {
        return std::count(request_.kept.begin(), request_.kept.end(), name) == 0 &&
               studio_.renderer().applies(find_option(name, *start_.method), views_.front().with(settings));
    }

    bool is_out_of_time() {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began_;
        studio_.progress()(fmt::format("Tuning, try {}", tries_), spent.count() / request_.max_seconds);
        ran_out_of_time_ = spent.count() >= request_.max_seconds;
        return ran_out_of_time_;
    }

    /// Counts and sizes decide the time; real numbers hardly do. Timing only when the former change is
    /// quicker, and keeps noise in the clock from steering the search.
    double ao_ms(const Settings& settings) {
        std::vector<std::string> counts;
        for (const Option* option : options_for(*start_.method))
            if (option->domain.kind != Kind::Number) counts.push_back(to_text(option->get(settings)));
        if (!times_.contains(counts)) {
            double sum = 0.0;
            for (const TunedView& view : views_) {
                const Setup setup = view.with(settings);
                const int frames = views_.size() < kTuneFrames ? kTuneFrames : 1;
                sum += time_frames(timed_, {&setup, 1}, frames, ignore_progress).finish().front().ao;
            }
            times_[counts] = sum / static_cast<double>(views_.size());
        }
        return times_[counts];
    }

    double least_time() const {
        double least = times_.begin()->second;
        for (const auto& [counts, time] : times_) least = std::min(least, time);
        return least;
    }

    bool fits_budget(const Settings& settings) {
        return !request_.budget_ms || ao_ms(settings) <= *request_.budget_ms;
    }

    /// The share of the true detail that is lost by having this blur, and not the one at the start.
    double detail_blurred_away(const Settings& settings) const {
        if (settings.blur == start_.settings.blur) return 0.0;
        Settings as_at_start = settings;
        as_at_start.blur = start_.settings.blur;
        double kept = 0.0;
        double kept_at_start = 0.0;
        for (const TunedView& view : views_) {
            kept += detail_followed(view.ao(settings), *view.reference);
            kept_at_start += detail_followed(view.ao(as_at_start), *view.reference);
        }
        return kept_at_start > 0.0 ? 1.0 - kept / kept_at_start : 0.0;
    }

    /// Notes the best settings that break no rule, which the search itself may pass through or end on.
    Task<double> cost(Settings settings) {
        ++tries_;
        co_await std::suspend_always();  // each try is a slice
        if (!fits_budget(settings)) co_return kOverBudget + ao_ms(settings);
        const Scores scores = mean_scores(view_scores(settings));
        double shortfall = std::max(detail_blurred_away(settings) - kDetailAllowance, 0.0);
        if (to_keep_)
            shortfall +=
                std::max(to_keep_->ssim - scores.ssim, 0.0) + std::max(scores.rmse - to_keep_->rmse, 0.0);

        const double aim = scores.rmse + request_.ssim_weight * (1.0 - scores.ssim);
        if (shortfall == 0.0 && (!best_ || aim < (1.0 - kLeastGain) * best_aim_)) {
            best_ = settings;
            best_aim_ = aim;
        }
        co_return aim + kShortfallPrice* shortfall;
    }

    std::vector<Scores> view_scores(const Settings& settings) const {
        std::vector<Scores> scores;
        for (const TunedView& view : views_) scores.push_back(score(view.ao(settings), *view.reference));
        return scores;
    }

    TunedSettings assess(const Settings& settings) {
        const std::vector<Scores> scores = view_scores(settings);
        return {with_method_of(request_.settings, settings), mean_scores(scores), ao_ms(settings), scores};
    }

    /// Doubles, then bisects, so that it never draws a frame far over the budget.
    Task<Settings> with_largest_kernel(Settings settings) {
        int fits = 1;
        const std::optional<WholeShader>& whole = start_.method->whole;
        int too_slow = (whole ? whole->most_samples() : limits::kKernelSize) + 1;
        while (fits + 1 + fits / 8 < too_slow && !is_out_of_time()) {
            co_await std::suspend_always();
            settings.occlusion.kernel_size = std::min(2 * fits, (fits + too_slow) / 2);
            (fits_budget(settings) ? fits : too_slow) = settings.occlusion.kernel_size;
        }
        settings.occlusion.kernel_size = fits;
        co_return settings;
    }

    /// A lower resolution pays only along with a larger kernel, a move that a search along axes cannot make.
    Task<Settings> spend_budget() {
        Settings best = start_.settings;
        double least = co_await cost(best);
        for (const Resolution resolution : {Resolution::Quarter, Resolution::Half, Resolution::Full}) {
            Settings settings = start_.settings;
            if (is_free("resolution", settings)) settings.occlusion.resolution = resolution;
            if (is_free("kernel-size", settings)) settings = co_await with_largest_kernel(settings);
            const double candidate = co_await cost(settings);
            if (candidate < least) {
                least = candidate;
                best = settings;
            }
        }
        co_return best;
    }

    std::vector<const Option*> options_to_fit(const Settings& settings) {
        std::vector<std::string> names(kFittedOptions.begin(), kFittedOptions.end());
        if (settings.occlusion.bias) std::erase(names, "bias-ratio");
        if (request_.budget_ms) names.emplace_back("kernel-size");
        for (const Parameter& parameter : start_.method->parameters) names.push_back(parameter.option.name);

        std::vector<const Option*> options;
        for (const std::string& name : names) {
            const Option& option = find_option(name, *start_.method);
            const bool is_numeric = option.domain.kind == Kind::Number || option.domain.kind == Kind::Integer;
            if (is_numeric && is_free(name, settings)) options.push_back(&option);
        }
        return options;
    }

    Task<> fit(const Settings& from) {
        const std::vector<const Option*> options = options_to_fit(from);
        std::vector<SearchAxis> axes;
        for (const Option* option : options) {
            const Domain& domain = option->domain;
            axes.push_back(
                {std::get<double>(option->get(from)), domain.min, domain.max, domain.kind == Kind::Integer});
        }
        const auto settings_at = [&](const std::vector<double>& point) {
            Settings settings = from;
            for (std::size_t i = 0; i < options.size(); ++i) options[i]->set(settings, point[i]);
            return settings;
        };
        const CostFunction cost_at = [&](const std::vector<double>& point) {
            return cost(settings_at(point));
        };
        const std::function<bool()> stop = [&] { return is_out_of_time(); };
        co_await minimize(axes, cost_at, stop);
    }

    Studio& studio_;
    const TuneRequest& request_;
    References references_;
    std::vector<TunedView> views_;
    Setup start_;                    // in the first view
    std::optional<Scores> to_keep_;  // the start's, unless it is over the budget
    std::optional<Settings> best_;
    double best_aim_ = 0.0;
    Renderer timed_{Timing::Exact};
    std::map<std::vector<std::string>, double> times_;
    std::chrono::steady_clock::time_point began_;
    int tries_ = 0;
    bool ran_out_of_time_ = false;
};

void check_tunable(std::span<const NamedView> views) {
    const Settings& first = views.front().settings;
    if (first.occlusion.method == "none") throw UsageError("the method none has nothing to tune");
    for (const auto& [name, settings] : views) {
        if (settings.reference_rays == 0)
            throw UsageError("tune fits to the reference, which --reference-rays 0 leaves out");
        Settings alike = with_method_of(settings, first);
        alike.preset = settings.preset;
        if (alike != settings)
            throw UsageError(
                "--views: '{}' and '{}' set the method or the blur differently, but tune fits one "
                "for all; give those options as flags",
                excerpt(views.front().name), excerpt(name));
    }
}

}  // namespace

Task<TuneResult> tune(Studio& studio, const TuneRequest& request) {
    std::vector<NamedView> views = request.views;
    if (views.empty()) views.push_back({"", request.settings});
    check_tunable(views);
    Tuner tuner(studio, request);
    co_return co_await tuner.run(views);
}

}  // namespace ssao
