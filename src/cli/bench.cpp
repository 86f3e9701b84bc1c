#include "study/measure/bench.h"

#include "base/error.h"
#include "cli/check_worker.h"
#include "cli/command.h"
#include "cli/headless_studio.h"
#include "cli/move_flags.h"
#include "gl/device.h"
#include "gl/timer.h"
#include "study/chart/sweep_chart.h"
#include "study/output_files.h"

namespace ssao::cli {
namespace {

struct ChartFile {
    fs::path path;
    PrintWidth width;
};

/// Nothing without -o.
std::optional<ChartFile> chart_file_of(const Arguments& arguments) {
    const std::optional<std::string> width = arguments.last("print-width");
    if (!arguments.has("output")) {
        if (width) throw UsageError("--print-width is for a chart: add -o FILE.png or -o FILE.svg");
        return std::nullopt;
    }
    const ChartFile file{arguments.output({".png", ".svg"}),
                         width ? parse_print_width(*width) : PrintWidth()};
    if (!arguments.has("vary"))
        throw UsageError(
            "-o saves a chart of a sweep, so it needs --vary, such as --vary kernel-size=8,16,32");
    check_writable(file.path);
    return file;
}

void run_bench_command(const Arguments& given) {
    Arguments arguments = given;
    std::vector<std::string> formats = {"json", "csv", "tex"};
    std::erase_if(formats, [&](const std::string& format) { return !arguments.has(format); });
    if (formats.size() > 1) throw UsageError("give --{} or --{}, not both", formats[0], formats[1]);
    const BrokenMethods broken(arguments);
    const BenchRequest request{arguments.views(), arguments.frames(9), arguments.reference_cache(),
                               motion_trial_of(arguments)};
    const std::optional<ChartFile> chart = chart_file_of(arguments);

    HeadlessStudio headless;
    const std::vector<BenchRow> rows = run_bench(headless.studio, request).finish();
    const std::string renderer = gl::renderer_name();
    TextTable table = bench_table(rows);
    broken.add_rows(table);
    if (arguments.has("json")) {
        print_result(broken.with_rows(bench_json(rows, renderer)));
    } else if (arguments.has("tex")) {
        print_result(fmt::format("% Timed on {}\n{}", renderer, table_to_latex(summary_table(rows))));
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
    if (!chart) return;
    const Sheet sheet = sweep_chart(request.views.front().variants, rows, renderer, chart->width);
    const OutputFile file{chart->path, encode_chart(sheet, chart->path)};
    write_together({&file, 1}, show_progress);
}

}  // namespace

Command bench_command() {
    return {.name = "bench",
            .usage =
                "bench [SCENE] [--vary OPTION=A,B,C ...] [--views FILE.json] [--json | --csv | --tex] [-o "
                "FILE] [OPTIONS]",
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
                      {"csv", "", "Print CSV."},
                      {"tex", "", "Print a LaTeX tabular, without the time of each pass."},
                      {"output", "FILE", "Also save a chart of the sweep, as .png or .svg.", 'o'},
                      {"print-width", "LENGTH",
                       "The chart's width on paper, in cm, mm, in or pt. Default 16cm."}},
            .examples = {"bench --vary preset=learnopengl,fast,balanced",
                         "bench room --vary kernel-size=8,16,32,64 --vary preset=classic,hbao -o samples.png",
                         "bench --motion --preset fast --vary temporal=false,true",
                         "bench room --vary kernel-size=8,16,32 --reference-rays 0 --json",
                         "bench --views views.json --vary preset=fast,high --reference-cache references"},
            .run = run_bench_command};
}

}  // namespace ssao::cli
