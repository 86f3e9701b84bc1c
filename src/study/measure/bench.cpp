#include "study/measure/bench.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <map>

#include "base/text.h"
#include "gl/device.h"
#include "gl/timer.h"
#include "settings/files/json.h"
#include "study/progress_heading.h"

namespace ssao {
namespace {

/// The method's own frame, with no reference or second picture in it.
Setup timed_frame(Setup setup) {
    setup.settings.view = View::Final;
    setup.settings.lighting.use_reference = false;
    setup.settings.comparison = Comparison::Off;
    return setup;
}

FrameTime time_one_frame(Renderer& renderer, const Setup& setup) {
    // A GPU is left to run on: each wait would empty its queue, and the next pass would pay for the refill.
    const bool by_queries = gl::best_clock() == gl::Clock::Queries;
    renderer.invalidate();
    if (!by_queries) gl::finish();
    const auto start = std::chrono::steady_clock::now();
    renderer.draw_converged(setup);
    if (!by_queries) gl::finish();
    const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;

    FrameTime time{.passes = renderer.pass_times(), .frame = elapsed.count()};
    double all_passes = 0.0;
    for (const PassTime& pass : time.passes) {
        all_passes += pass.milliseconds;
        if (pass.is_for_ao) time.ao += pass.milliseconds;
    }
    if (by_queries && all_passes == 0.0) {  // no frame takes no time
        gl::give_up_on_queries();
        return time_one_frame(renderer, setup);
    }
    if (by_queries) time.frame = all_passes;
    return time;
}

FrameTime median_frame(const std::vector<FrameTime>& frames) {
    const auto median_of = [&](const auto& pick) {
        std::vector<double> values(frames.size());
        std::transform(frames.begin(), frames.end(), values.begin(), pick);
        return median(values);
    };
    FrameTime time{frames.front().passes, median_of([](const FrameTime& f) { return f.ao; }),
                   median_of([](const FrameTime& f) { return f.frame; })};
    for (std::size_t i = 0; i < time.passes.size(); ++i)
        time.passes[i].milliseconds = median_of([&](const FrameTime& f) { return f.passes[i].milliseconds; });
    return time;
}

/// The passes that any row has, in the order in which they run.
std::vector<std::string_view> pass_names(std::span<const BenchRow> rows) {
    std::vector<std::string_view> names;
    for (const BenchRow& row : rows) {
        auto next = names.begin();
        for (const PassTime& pass : row.time.passes) {
            const auto found = std::find(names.begin(), names.end(), pass.name);
            next = (found != names.end() ? found : names.insert(next, pass.name)) + 1;
        }
    }
    return names;
}

double to_places(double value, int places) {
    const double scale = std::pow(10.0, places);
    return std::round(value * scale) / scale;
}

/// Over the views that have an occluded pixel.
std::optional<BentError> mean_bent_error(std::span<const ViewMeasurements> views) {
    glm::dvec3 sum(0.0);
    for (const ViewMeasurements& view : views)
        if (view.bent) sum += glm::dvec3(view.bent->bent, view.bent->surface, 1.0);
    return sum.z > 0.0 ? std::optional(BentError{sum.x / sum.z, sum.y / sum.z}) : std::nullopt;
}

/// A pass that a view lacks counts as 0 there. Scores are left out unless every view has them.
Measurements mean_of(std::span<const ViewMeasurements> views) {
    const double share = 1.0 / static_cast<double>(views.size());
    Measurements mean{.bent = mean_bent_error(views)};
    std::vector<Scores> scores;
    std::vector<MotionScores> motion;
    std::vector<PassTime>& passes = mean.time.passes;
    for (const ViewMeasurements& view : views) {
        for (const PassTime& pass : view.time.passes) {
            auto sum = std::find_if(passes.begin(), passes.end(),
                                    [&](const PassTime& other) { return other.name == pass.name; });
            if (sum == passes.end()) sum = passes.insert(sum, {pass.name, 0.0, pass.is_for_ao, pass.caption});
            sum->milliseconds += share * pass.milliseconds;
        }
        mean.time.ao += share * view.time.ao;
        mean.time.frame += share * view.time.frame;
        mean.depth_reads += share * view.depth_reads;
        if (view.scores) scores.push_back(*view.scores);
        if (view.motion) motion.push_back(*view.motion);
    }
    if (scores.size() == views.size()) mean.scores = mean_scores(scores);
    if (!motion.empty()) mean.motion = mean_motion_scores(motion);
    return mean;
}

void add_measurements(Json& json, const Measurements& measured) {
    json["passes_ms"] = Json::object();
    for (const PassTime& pass : measured.time.passes)
        json["passes_ms"][std::string(pass.name)] = to_places(pass.milliseconds, 6);
    json["ao_ms"] = to_places(measured.time.ao, 6);
    json["frame_ms"] = to_places(measured.time.frame, 6);
    json["depth_reads"] = to_places(measured.depth_reads, 2);
    if (measured.scores) {
        json["rmse"] = to_places(measured.scores->rmse, 6);
        json["ssim"] = to_places(measured.scores->ssim, 6);
    }
    if (measured.motion) {
        json["flicker"] = to_places(measured.motion->flicker, 6);
        if (measured.motion->rmse) json["moving_rmse"] = to_places(*measured.motion->rmse, 6);
    }
    if (measured.bent) {
        json["bent_degrees"] = to_places(measured.bent->bent, 3);
        json["normal_degrees"] = to_places(measured.bent->surface, 3);
    }
}

void add_bent_columns(TextTable& table, std::span<const BenchRow> rows) {
    if (std::none_of(rows.begin(), rows.end(), [](const BenchRow& row) { return row.bent.has_value(); }))
        return;
    table.header.insert(table.header.end(), {"bent_degrees", "normal_degrees"});
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (const std::optional<BentError>& error = rows[i].bent)
            table.rows[i].insert(table.rows[i].end(),
                                 {fmt::format("{:.2f}", error->bent), fmt::format("{:.2f}", error->surface)});
        table.rows[i].resize(table.header.size());
    }
}

}  // namespace

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2.0;
}

Task<std::vector<FrameTime>> time_frames(Renderer& renderer, std::span<const Setup> setups, int frames,
                                         const Progress& progress, std::chrono::milliseconds warm_up) {
    // The first frame after a change of settings compiles shaders and allocates textures, and on Mesa a
    // renderer's second frame is slow too. A GPU that was idle needs a while under load to raise its clock.
    const Setup first = timed_frame(setups.front());
    renderer.draw_converged(first);
    for (auto warmed = std::chrono::steady_clock::duration::zero(); warmed <= warm_up;) {
        co_await checkpoint(progress, "Timing", 0.0);
        const auto start = std::chrono::steady_clock::now();
        time_one_frame(renderer, first);
        warmed += std::max(std::chrono::steady_clock::now() - start, std::chrono::steady_clock::duration(1));
    }

    std::vector<std::vector<FrameTime>> samples(setups.size());
    const std::size_t turns = frames * setups.size();
    for (std::size_t turn = 0; turn < turns; ++turn) {
        co_await checkpoint(progress, "Timing", static_cast<double>(turn) / static_cast<double>(turns));
        const Setup setup = timed_frame(setups[turn % setups.size()]);
        if (setups.size() > 1) renderer.draw_converged(setup);  // untimed, as it allocates textures
        samples[turn % setups.size()].push_back(time_one_frame(renderer, setup));
    }
    std::vector<FrameTime> medians(setups.size());
    std::transform(samples.begin(), samples.end(), medians.begin(), median_frame);
    co_return medians;
}

GreyImage method_ao(Renderer& renderer, const Setup& setup) {
    Setup ao_only = timed_frame(setup);
    ao_only.settings.view = View::Ao;
    renderer.draw_converged(ao_only);
    return renderer.read_ao();
}

Task<std::optional<Scores>> score_method(Studio& studio, References& references, const Setup& setup) {
    if (setup.settings.reference_rays == 0) co_return std::nullopt;
    // First, as a faulty shader fails sooner than a trace ends.
    const GreyImage ao = method_ao(studio.renderer(), setup);
    co_return score(ao, *co_await references.of(setup));
}

Task<std::vector<BenchRow>> run_bench(Studio& studio, const BenchRequest& request) {
    std::vector<Settings> settings;
    for (const BenchView& view : request.views)
        for (const Variant& variant : view.variants) settings.push_back(variant.settings);
    const std::vector<Setup> all = co_await set_up_all(studio, settings);

    std::vector<BenchRow> rows;
    for (const Variant& variant : request.views.front().variants) rows.push_back({{}, variant.varied});
    References references(studio, request.reference_cache);
    Renderer timed(Timing::Exact);
    for (std::size_t v = 0; v < request.views.size(); ++v) {
        const ProgressHeading heading(studio, "View", v, request.views.size());
        const std::span<const Setup> setups = std::span(all).subspan(v * rows.size(), rows.size());
        for (const Setup& setup : setups) references.require_surface(setup, request.views[v].name);
        const std::vector<FrameTime> times =
            co_await time_frames(timed, setups, request.frames, studio.progress(), kWarmUp);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            co_await checkpoint(studio.progress(), "Measuring",
                                static_cast<double>(i) / static_cast<double>(rows.size()));
            // The bent normals first, as their trace gives the AO too.
            const std::optional<BentError> bent = co_await bent_error(studio, setups[i]);
            ViewMeasurements view{{times[i], bent}, request.views[v].name};
            timed.draw_converged(timed_frame(setups[i]));
            view.depth_reads = timed.depth_reads_per_pixel();
            if (setups[i].settings.reference_rays > 0) {
                const GreyImage* reference = co_await references.of(setups[i], view.name);
                view.scores = score(timed.read_ao(), *reference);
            }
            const auto reference_of = [&](const Setup& last) { return references.of(last, view.name); };
            if (request.motion)
                view.motion = co_await score_motion(studio, setups[i], *request.motion, reference_of);
            rows[i].views.push_back(std::move(view));
        }
    }
    for (BenchRow& row : rows) static_cast<Measurements&>(row) = mean_of(row.views);
    co_return rows;
}

std::string milliseconds_text(double milliseconds) { return three_digits(milliseconds); }
std::string score_text(double score) { return fmt::format("{:.4f}", score); }

TextTable bench_table(std::span<const BenchRow> rows) {
    const std::vector<std::string_view> passes = pass_names(rows);
    const bool has_scores =
        std::any_of(rows.begin(), rows.end(), [](const BenchRow& row) { return row.scores.has_value(); });

    TextTable table;
    for (const VariedValue& varied : rows.front().varied) table.header.push_back(varied.option);
    for (const std::string_view pass : passes) table.header.push_back(fmt::format("{}_ms", pass));
    table.header.insert(table.header.end(), {"ao_ms", "frame_ms", "depth_reads"});
    const bool has_motion = rows.front().motion.has_value();
    if (has_motion) table.header.emplace_back("flicker");
    if (has_scores) table.header.insert(table.header.end(), {"rmse", "ssim"});
    if (has_scores && has_motion) table.header.emplace_back("moving_rmse");

    for (const BenchRow& row : rows) {
        std::vector<std::string>& cells = table.rows.emplace_back();
        for (const VariedValue& varied : row.varied) cells.push_back(to_text(varied.value));
        for (const std::string_view name : passes) {
            std::string& cell = cells.emplace_back();
            for (const PassTime& pass : row.time.passes)
                if (pass.name == name) cell = milliseconds_text(pass.milliseconds);
        }
        cells.insert(cells.end(), {milliseconds_text(row.time.ao), milliseconds_text(row.time.frame),
                                   fmt::format("{:.1f}", row.depth_reads)});
        if (row.motion) cells.push_back(score_text(row.motion->flicker));
        if (row.scores)
            cells.insert(cells.end(), {score_text(row.scores->rmse), score_text(row.scores->ssim)});
        if (row.motion && row.motion->rmse) cells.push_back(score_text(*row.motion->rmse));
        cells.resize(table.header.size());
    }
    add_bent_columns(table, rows);
    return table;
}

TextTable summary_table(std::span<const BenchRow> rows) {
    static const std::map<std::string, std::string> headings = {{"ao_ms", "AO (ms)"},
                                                                {"frame_ms", "Frame (ms)"},
                                                                {"depth_reads", "Reads"},
                                                                {"flicker", "Flicker"},
                                                                {"rmse", "RMSE"},
                                                                {"ssim", "SSIM"},
                                                                {"moving_rmse", "Moving RMSE"},
                                                                {"bent_degrees", "Bent (deg)"},
                                                                {"normal_degrees", "Normal (deg)"}};
    const TextTable whole = bench_table(rows);
    TextTable table{{}, std::vector<std::vector<std::string>>(rows.size())};
    for (std::size_t column = 0; column < whole.header.size(); ++column) {
        const std::string& name = whole.header[column];
        const bool is_varied = column < rows.front().varied.size();
        if (!is_varied && !headings.contains(name)) continue;
        table.header.push_back(is_varied ? name : headings.at(name));
        for (std::size_t row = 0; row < rows.size(); ++row)
            table.rows[row].push_back(whole.rows[row][column]);
    }
    return table;
}

std::string bench_json(std::span<const BenchRow> rows, const std::string& renderer) {
    Json list = Json::array();
    for (const BenchRow& row : rows) {
        Json json = {{"settings", Json::object()}};
        for (const VariedValue& varied : row.varied)
            json["settings"][varied.option] = value_to_json(varied.value, varied.kind);
        add_measurements(json, row);
        for (const ViewMeasurements& view : row.views) {
            if (view.name.empty()) continue;
            json["views"].push_back({{"name", view.name}});
            add_measurements(json["views"].back(), view);
        }
        list.push_back(json);
    }
    const char* clock = gl::best_clock() == gl::Clock::Queries ? "queries" : "wall";
    return dump_json({{"renderer", renderer}, {"clock", clock}, {"rows", list}}, 2) + "\n";
}

}  // namespace ssao
