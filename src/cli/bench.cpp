#include "study/measure/bench.h"

#include "base/error.h"
#include "cli/command.h"
#include "cli/headless_studio.h"
#include "cli/move_flags.h"
#include "gl/device.h"
#include "gl/timer.h"

namespace ssao::cli {
namespace {

void run_bench_command(const Arguments& arguments) {
    if (arguments.has("json") && arguments.has("csv")) throw UsageError("give --json or --csv, not both");
    const BenchRequest request{arguments.views(), arguments.frames(9), arguments.reference_cache(),
                               motion_trial_of(arguments)};

    HeadlessStudio headless;
    const std::vector<BenchRow> rows = run_bench(headless.studio, request).finish();
    const std::string renderer = gl::renderer_name();
    TextTable table = bench_table(rows);
    if (arguments.has("json")) {
        print_result(bench_json(rows, renderer));
    } else if (arguments.has("csv")) {
        table.header.emplace_back("renderer");
        for (std::vector<std::string>& row : table.rows) row.push_back(renderer);
        print_result(table_to_csv(table));
    } else {
        const std::string views =
            arguments.has("views")
                ? fmt::format("Views: {}, of which these are means\n", request.views.size())
                : "";
        print_result(
            fmt::format("Renderer: {}\nTimed frames: {}, by {}\n{}\n{}", renderer, request.frames,
                        gl::best_clock() == gl::Clock::Queries ? "GPU timer queries" : "the wall clock",
                        views, table_to_text(table)));
    }
}

}  // namespace

Command bench_command() {
    return {.name = "bench",
            .usage = "bench [SCENE] [--vary OPTION=A,B,C ...] [--views FILE.json] [--json | --csv] [OPTIONS]",
            .summary = "Measure time, and error against the ray-traced reference.",
            .flags = {kVaryFlag,
                      kViewsFlag,
                      kReferenceCacheFlag,
                      kMotionFlag,
                      kToEyeFlag,
                      kToTargetFlag,
                      kMotionFramesFlag,
                      {"frames", "N", "Timed frames for each row, of which the median is shown. Default 9."},
                      {"json", "", "Print JSON."},
                      {"csv", "", "Print CSV."}},
            .examples = {"bench --vary preset=learnopengl,fast,balanced",
                         "bench --motion --preset fast --vary temporal=false,true",
                         "bench room --vary kernel-size=8,16,32 --reference-rays 0 --json",
                         "bench --views views.json --vary preset=fast,high --reference-cache references"},
            .run = run_bench_command};
}

}  // namespace ssao::cli
