#include "study/explain/explain_figure.h"

#include <array>
#include <cmath>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "image/drawing.h"
#include "settings/files/settings_file.h"
#include "study/capture.h"
#include "study/explain/explain_page.h"
#include "study/explain/telling_pixel.h"

namespace ssao {
namespace {

constexpr const char* kExplainKeyword = "ssao-lab explain";  // "X,Y WxH CUT PRINT-WIDTH"

void check_request(const ExplainRequest& request, const Settings& settings) {
    if (settings.occlusion.method == "none") throw UsageError("method: none makes no AO to explain");
    const glm::ivec2 last = settings.size - 1;
    if (request.pixel && glm::clamp(*request.pixel, glm::ivec2(0), last) != *request.pixel)
        throw UsageError(
            "--pixel: {},{} is outside the picture, which runs from 0,0 at the top left to {},{}",
            request.pixel->x, request.pixel->y, last.x, last.y);
}

Inspection inspect_for_figure(Renderer& renderer, const Setup& setup, std::optional<glm::ivec2> pixel) {
    renderer.draw_converged(setup);
    if (!pixel) pixel = telling_pixel(renderer, setup, {{0, 0}, setup.settings.size});
    if (!pixel)
        throw Error("{}: the camera sees no surface, so there is no pixel to explain",
                    setup.settings.scene.path);
    std::optional<Inspection> inspection = renderer.inspect(*pixel);
    if (!inspection)
        throw Error("--pixel: {},{} shows the background, which has no AO; leave it out to have one picked",
                    pixel->x, pixel->y);
    return std::move(*inspection);
}

Task<std::vector<PassPicture>> pass_pictures(Studio& studio, Setup setup) {
    std::vector<PassPicture> passes = {{View::Depth, "1. G-buffer: depth"},
                                       {View::Normals, "and normals"},
                                       {View::AoRaw, "2. Occlusion"},
                                       {View::Ao, "3. Blur"},
                                       {View::Final, "4. Composite"}};
    const std::optional<int> antialias = setup.settings.antialias;
    for (PassPicture& pass : passes) {
        setup.settings.view = pass.view;
        setup.settings.antialias =
            pass.view == View::Final ? antialias : 1;  // the very pixels that are summed
        pass.picture = co_await capture(studio, setup);
    }
    co_return passes;
}

std::string settings_summary(const Setup& setup) {
    const Settings& settings = setup.settings;
    return fmt::format("{}, {} × {} pixels, method {}, radius {:.3g}",
                       utf8(path_from_utf8(settings.scene.path).filename()), settings.size.x, settings.size.y,
                       to_label(settings.occlusion.method), setup.radius() * settings.occlusion.radius_scale);
}

std::string sum_as_text(const std::vector<SumLine>& lines) {
    std::string text;
    for (const SumLine& line : lines)
        text += fmt::format("{:<17}{:<30}{:>8}\n", line.name, line.working, line.value_text());
    return text;
}

}  // namespace

Task<ExplainedFigure> explain(Studio& studio, Setup setup, const ExplainRequest& request,
                              const fs::path& folder) {
    Settings& settings = setup.settings;
    check_request(request, settings);
    settings.comparison = Comparison::Off;
    settings.pinned = nullptr;
    settings.view = View::Final;
    settings.lighting.use_reference = false;

    ExplainPage page{.inspection = inspect_for_figure(studio.renderer(), setup, request.pixel),
                     .summary = settings_summary(setup)};
    page.section = cut_through(page.inspection, setup, request.cut);
    page.sum = pixel_sum(page.inspection, page.section, setup);
    page.passes = co_await pass_pictures(studio, setup);

    const glm::ivec2 pixel = page.inspection.pixel;
    const PngNotes notes = {
        {kSettingsKeyword, setup.saved_settings(folder)},
        {kExplainKeyword, fmt::format("{},{} {} {} {}", pixel.x, pixel.y, to_text(settings.size),
                                      page.section.plane.degrees, print_width_text(request.print_width))}};
    co_return ExplainedFigure{
        encode_png(padded_for_print(draw_page(page, request.print_width), request.print_width, kWhite), notes,
                   request.print_width),
        pixel, sum_as_text(page.sum)};
}

glm::ivec2 parse_pixel(std::string_view text) {
    const std::vector<std::string_view> pieces = split(text, ',');
    const Domain coordinate{Kind::Integer, 0.0, limits::kImageSide};
    const std::optional<Value> x = try_parse_value(coordinate, trim(pieces.front()));
    const std::optional<Value> y = try_parse_value(coordinate, trim(pieces.back()));
    if (pieces.size() != 2 || !x || !y)
        throw UsageError("--pixel: '{}' is not X,Y in whole pixels from the top left, as in 640,360",
                         excerpt(text));
    return {std::get<double>(*x), std::get<double>(*y)};
}

std::optional<RecalledRequest> recall_explanation(const PngNotes& notes) {
    if (!notes.contains(kExplainKeyword)) return std::nullopt;
    const std::vector<std::string_view> words = split(notes.at(kExplainKeyword), ' ');
    if (words.size() != 4) throw Error("its note of the explained pixel is damaged");
    const Value size = parse_value("size", {Kind::Size, 1.0, limits::kImageSide}, words[1]);
    const Value cut = parse_value("--cut", {Kind::Number, -90.0, 90.0}, words[2]);
    return RecalledRequest{
        {parse_pixel(words[0]), static_cast<float>(std::get<double>(cut)), parse_print_width(words[3])},
        std::get<glm::ivec2>(size)};
}

}  // namespace ssao
