#include "study/measure/tune.h"

#include <fmt/format.h>

#include "base/text.h"
#include "cli/command.h"
#include "cli/headless_studio.h"
#include "settings/files/settings_file.h"
#include "study/measure/bench.h"
#include "study/output_files.h"

namespace ssao::cli {
namespace {

TextTable tuning_table(const TuneResult& result, std::span<const NamedView> views, const Method& method) {
    const TunedSettings& before = result.before;
    const TunedSettings& after = result.after;
    TextTable table{{"", "before", "after"},
                    {{"RMSE", score_text(before.scores.rmse), score_text(after.scores.rmse)},
                     {"SSIM", score_text(before.scores.ssim), score_text(after.scores.ssim)},
                     {"AO time (ms)", milliseconds_text(before.ao_ms), milliseconds_text(after.ao_ms)}}};
    for (std::size_t i = 0; i < views.size(); ++i)
        if (!views[i].name.empty())
            table.rows.push_back({"RMSE of " + views[i].name, score_text(before.views[i].rmse),
                                  score_text(after.views[i].rmse)});
    for (const auto& [option, value] : differences(after.settings, before.settings, method))
        table.rows.push_back({option->name, to_label(option->get(before.settings)), to_label(value)});
    return table;
}

void run_tune(const Arguments& arguments) {
    const std::vector<BenchView> views = arguments.views();
    const Variant& start = views.front().variants.front();
    TuneRequest request{
        arguments.has("views")
            ? expand_variations(arguments.configured(), arguments.options, {}).front().settings
            : start.settings};
    for (const BenchView& view : views) request.views.push_back({view.name, view.variants.front().settings});
    request.reference_cache = arguments.reference_cache();
    request.ssim_weight = arguments.number("ssim-weight", {Kind::Number, 0.0, 10.0}).value_or(0.0);
    for (const std::string& list : arguments.all("keep"))
        for (const std::string_view name : split(list, ','))
            request.kept.push_back(find_option(name, *start.method).name);
    request.budget_ms = arguments.number("budget-ms", {Kind::Number, 0.001, 1e6});
    request.max_seconds =
        arguments.number("max-seconds", {Kind::Number, 0.001, 1e6}).value_or(request.max_seconds);
    const fs::path path = arguments.output({".json"});
    check_writable(path);

    HeadlessStudio headless;
    const TuneResult result = tune(headless.studio, request).finish();
    const OutputFile file{path, write_settings(result.after.settings, *start.method, path.parent_path())};
    write_together({&file, 1}, show_progress);

    if (views.size() == 1)
        warn("these values were fitted to a single view, which overfits; give several with --views");
    if (result.ran_out_of_time) warn("the search was still going at --max-seconds; more time may do better");
    if (result.after.scores.rmse > result.before.scores.rmse ||
        result.after.scores.ssim < result.before.scores.ssim)
        warn("the error rose, because the settings given were over the time budget");
    print_result(fmt::format("{}\nSaved {} after {} tries.\n",
                             table_to_text(tuning_table(result, request.views, *start.method)), utf8(path),
                             result.tries));
}

}  // namespace

Command tune_command() {
    return {
        .name = "tune",
        .usage = "tune [SCENE] -o FILE.json [OPTIONS]",
        .summary = "Fit a method's parameters to the ray-traced reference.",
        .flags = {{"output", "FILE.json", "The fitted settings, for --config.", 'o'},
                  {"budget-ms", "MS",
                   "The most time that AO may add to a frame. Kernel size and resolution move to meet it."},
                  {"max-seconds", "S", "Stop searching after this long. Default 120."},
                  {"keep", "OPTION,...", "Options to leave as they are. The radius always stays."},
                  {"ssim-weight", "W",
                   "Lower RMSE - W x SSIM, and not RMSE alone. Neither gets worse, whatever W is."},
                  kViewsFlag,
                  kReferenceCacheFlag},
        .examples = {"tune room --preset hbao --size 640x360 -o tuned.json",
                     "tune --preset balanced --budget-ms 20 -o within-20-ms.json",
                     "tune --method my.glsl --keep power,blur-size -o mine.json",
                     "tune --views views.json --preset fast -o for-all-views.json"},
        .run = run_tune};
}

}  // namespace ssao::cli
