#include "study/report/report.h"

#include "cli/command.h"
#include "cli/headless_studio.h"

namespace ssao::cli {
namespace {

void run_report(const Arguments& arguments) {
    const Settings settings = arguments.settings();
    const int frames = arguments.frames(3);
    const fs::path folder = arguments.output({});

    HeadlessStudio headless;
    write_report(headless.studio, settings, frames, folder,
                 {.may_reshape = !arguments.has("keep-shape"), .may_use_clay = !arguments.option("surface")})
        .finish();
    print_result(utf8(folder / kReportIndexFile) + "\n");
}

}  // namespace

Command report_command() {
    return {
        .name = "report",
        .usage = "report [SCENE] -o FOLDER [OPTIONS]",
        .summary = "Write a web page of figures, with every preset's time and error.",
        .flags = {{"output", "FOLDER", "Gets index.html, its figures, and the table as CSV and LaTeX.", 'o'},
                  {"keep-shape", "",
                   "Keep the tiles at --size. Otherwise they take the shape of a lone model."},
                  {"frames", "N", "Timed frames for each preset. Default 3."}},
        .examples = {"report -o report", "report room --size 640x360 --reference-rays 64 -o quick",
                     "report model.obj --surface textured --method my.glsl -o mine"},
        .run = run_report};
}

}  // namespace ssao::cli
