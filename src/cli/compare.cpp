#include "study/figure/compare.h"

#include "base/limits.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/headless_studio.h"
#include "study/figure/figure_notes.h"

namespace ssao::cli {
namespace {

void take_layout_flags(CompareRequest& request, const Arguments& arguments) {
    if (const std::optional<int> columns = arguments.count("columns", limits::kFigureTiles))
        request.columns = columns;
    if (const std::optional<std::string> inset = arguments.last("inset")) {
        request.auto_inset = lower(*inset) == "auto";
        request.inset =
            request.auto_inset || lower(*inset) == "none" ? std::nullopt : std::optional(parse_inset(*inset));
    }
    request.inset_pixels = request.inset_pixels || arguments.has("inset-pixels");
    if (request.inset_pixels && !request.inset && !request.auto_inset && !arguments.has("inset"))
        warn("--inset-pixels has no effect without --inset");
    if (const std::optional<std::string> width = arguments.last("print-width"))
        request.print_width = parse_print_width(*width);
    request.fit_model = arguments.has("fit-model");
}

CompareRequest compare_request(const Arguments& arguments) {
    CompareRequest request{arguments.configured(), arguments.variations(), arguments.options};
    if (request.variations.empty())
        arguments.read_configured_notes(
            [&](const PngNotes& notes, const fs::path& folder) { recall_figure(request, notes, folder); });

    if (arguments.has("label")) request.labels = arguments.all("label");
    request.label_time = request.label_time || arguments.has("label-time");
    request.label_error = request.label_error || arguments.has("label-error");
    take_layout_flags(request, arguments);
    request.separate_tiles = arguments.has("tiles");
    request.frames = arguments.frames(request.frames);
    return request;
}

void run_compare(const Arguments& arguments) {
    const CompareRequest request = compare_request(arguments);
    for (const std::string& warning : idle_parameter_warnings(plan_tiles(request), request.flags))
        warn(warning);
    const fs::path path = arguments.output({".png"});

    HeadlessStudio headless;
    write_comparison(headless.studio, request, path).finish();
    print_result(fmt::format("{}\n{}\n", utf8(path), utf8(fs::path(path).replace_extension(".csv"))));
}

}  // namespace

Command compare_command() {
    return {
        .name = "compare",
        .usage = "compare [SCENE] --vary OPTION=A,B,C [--vary ...] -o FILE.png [OPTIONS]",
        .summary = "Make a labelled figure: a row for one --vary, a grid for two.",
        .flags =
            {{"output", "FILE.png", "The figure. FILE.csv gets each tile's settings, time and error.", 'o'},
             kVaryFlag,
             {"label", "TEXT", "A label in place of the varied values. Give one for each tile."},
             {"label-time", "", "Add the time that AO takes to each label."},
             {"label-error", "", "Add RMSE and SSIM to each label."},
             {"columns", "N", "Tiles in a row. By default the last --vary runs across."},
             {"inset", "X,Y,W,H",
              "Enlarge this region of each tile, in pixels from its top left. auto finds where the tiles "
              "differ most."},
             {"inset-pixels", "",
              "Blow up the tile's exact pixels. Otherwise an inset of the final view is rendered sharp."},
             {"print-width", "LENGTH", "The width on paper, in cm, mm, in or pt. Labels come out at 8 pt."},
             {"fit-model", "", "Shape the tiles to a lone model, keeping the number of pixels of --size."},
             {"tiles", "", "Also save each tile, as FILE-tile-1.png and so on."},
             {"frames", "N", "Timed frames for each tile. Default 3."}},
        .examples = {"compare --vary method=none,hemisphere --inset auto --print-width 8.4cm -o off-on.png",
                     "compare --view ao --vary kernel-size=8,16,64 -o kernels.png",
                     "compare room --vary preset=hbao,fast --vary view=ao,error --label-error -o grid.png",
                     "compare --config kernels.png --size 1920x1080 -o larger.png"},
        .run = run_compare};
}

}  // namespace ssao::cli
