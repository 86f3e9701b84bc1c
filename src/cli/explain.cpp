#include "base/error.h"
#include "cli/command.h"
#include "cli/headless_studio.h"
#include "study/explain/explain_figure.h"
#include "study/output_files.h"

namespace ssao::cli {
namespace {

/// It starts from an earlier figure among the --config files, whose pixel moves to a picture of `size`.
ExplainRequest explain_request(const Arguments& arguments, glm::ivec2 size) {
    ExplainRequest request;
    arguments.read_configured_notes([&](const PngNotes& notes, const fs::path& /*folder*/) {
        const std::optional<RecalledRequest> recalled = recall_explanation(notes);
        if (!recalled) return;
        request = recalled->request;
        // The field of view is vertical, so the height sets the scale.
        const glm::dvec2 from_centre =
            glm::dvec2(request.pixel.value_or(glm::ivec2(0))) + 0.5 - 0.5 * glm::dvec2(recalled->size);
        request.pixel = glm::floor(from_centre * (1.0 * size.y / recalled->size.y) + 0.5 * glm::dvec2(size));
    });
    if (const std::optional<std::string> pixel = arguments.last("pixel")) {
        request.pixel = *pixel == "auto" ? std::nullopt : std::optional(parse_pixel(*pixel));
        request.cut.reset();
    }
    if (const std::optional<double> cut = arguments.number("cut", {Kind::Number, -90.0, 90.0}))
        request.cut = static_cast<float>(*cut);
    if (const std::optional<std::string> width = arguments.last("print-width"))
        request.print_width = parse_print_width(*width);
    return request;
}

void run_explain(const Arguments& arguments) {
    const Settings settings = arguments.settings();
    const ExplainRequest request = explain_request(arguments, settings.size);
    const fs::path path = arguments.output({".png"});
    check_writable(path);

    HeadlessStudio headless;
    const ExplainedFigure figure =
        explain(headless.studio, headless.studio.set_up(settings), request, path.parent_path()).finish();
    const OutputFile file{path, figure.png};
    write_together({&file, 1}, show_progress);
    print_result(fmt::format("Pixel {},{}\n{}{}\n", figure.pixel.x, figure.pixel.y, figure.sum, utf8(path)));
}

}  // namespace

Command explain_command() {
    return {
        .name = "explain",
        .usage = "explain [SCENE] [--pixel X,Y] -o FILE.png [OPTIONS]",
        .summary = "Draw how one pixel got its AO: the passes, a cross-section and the sum.",
        .flags = {{"output", "FILE.png", "The figure, which remembers its settings and its pixel.", 'o'},
                  {"pixel", "X,Y",
                   "Counted from the top left. By default, or with auto, a telling one is picked."},
                  {"cut", "DEGREES",
                   "The cross-section's direction on the screen: 0 is level, 90 upright. By default, the one "
                   "that shows most."},
                  {"print-width", "LENGTH", "Size the lettering for this width on paper. Default 16cm."}},
        .examples = {"explain -o pixel.png",
                     "explain room --pixel 700,460 --preset learnopengl -o tutorial.png",
                     "explain --config pixel.png --preset balanced -o slice.png"},
        .run = run_explain};
}

}  // namespace ssao::cli
