#include "study/figure/compare.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.h"
#include "image/figure.h"
#include "image/png.h"
#include "study/capture.h"
#include "study/figure/color_key.h"
#include "study/figure/drawn_tile.h"
#include "study/figure/figure_notes.h"
#include "study/figure/fit_model.h"
#include "study/figure/inset.h"
#include "study/figure/labels.h"
#include "study/output_files.h"
#include "study/progress_heading.h"

namespace ssao {
namespace {

/// What a tile's time and error are taken from. Tiles that are views of one frame share it.
Setup measured_setup(Setup setup) {
    if (setup.settings.view == View::AoRaw) setup.settings.blur.size = 1;
    setup.settings.view = View::Final;
    setup.settings.antialias = 1;
    return setup;
}

bool shows_method(const Settings& settings) {
    const View view = settings.view;
    return !settings.lighting.use_reference &&
           (view == View::Final || view == View::Ao || view == View::AoRaw || view == View::Error);
}

Task<std::vector<DrawnTile>> draw_tiles(Studio& studio, const CompareRequest& request, bool with_scores) {
    const std::vector<Variant> variants = plan_tiles(request);
    const std::vector<std::string> labels = request.labels.empty() ? tile_labels(variants) : request.labels;
    References references(studio);
    std::vector<DrawnTile> tiles;
    for (std::size_t i = 0; i < variants.size(); ++i) {
        const ProgressHeading heading(studio, "Tile", i, variants.size());
        const Setup setup = co_await studio.load(variants[i].settings);
        DrawnTile tile{variants[i], setup, labels[i]};
        if (request.fit_model) tile.setup.settings = fitted_to_model(tile.setup);
        if (request.inset) check_inset(*request.inset, tile.setup.settings.size);
        if (with_scores && tile.setup.settings.reference_rays > 0)
            references.require_surface(tile.setup, tile.label);
        if (with_scores) tile.scores = co_await score_method(studio, references, measured_setup(tile.setup));
        tile.picture = co_await capture(studio, tile.setup);
        tiles.push_back(std::move(tile));
    }
    co_return tiles;
}

Task<> time_tiles(std::vector<DrawnTile>& tiles, const CompareRequest& request, const Progress& progress) {
    std::vector<Setup> distinct;
    std::vector<std::size_t> places;
    for (const DrawnTile& tile : tiles) {
        const Setup setup = measured_setup(tile.setup);
        const auto same = [&](const Setup& other) { return other.settings == setup.settings; };
        places.push_back(std::find_if(distinct.begin(), distinct.end(), same) - distinct.begin());
        if (places.back() == distinct.size()) distinct.push_back(setup);
    }
    Renderer timed(Timing::Exact);
    const auto warm_up = request.label_time ? kWarmUp : std::chrono::milliseconds();
    const std::vector<FrameTime> times =
        co_await time_frames(timed, distinct, request.frames, progress, warm_up);
    for (std::size_t i = 0; i < tiles.size(); ++i) tiles[i].time = times[places[i]];
}

std::string measurement_note(const DrawnTile& tile, const CompareRequest& request) {
    if (!shows_method(tile.setup.settings)) return "";
    std::vector<std::string> parts;
    if (request.label_time && tile.time) parts.push_back(milliseconds_text(tile.time->ao) + " ms");
    if (request.label_error && tile.scores)
        parts.insert(parts.end(),
                     {"RMSE " + score_text(tile.scores->rmse), "SSIM " + score_text(tile.scores->ssim)});
    // A line may break between the measurements, and not inside one.
    for (std::string& part : parts) part = replace_all(part, " ", "\u00A0");
    return join(parts, ", ");
}

int column_count(const CompareRequest& request) {
    return request.columns.value_or(static_cast<int>(request.variations.back().values.size()));
}

FigureLayout layout_for(Studio& studio, std::span<const DrawnTile> tiles, const CompareRequest& request) {
    const auto is_clear = [](const DrawnTile& tile) { return is_transparent(tile.setup.settings); };
    return {
        .columns = column_count(request),
        .inset = request.auto_inset && !request.inset ? most_telling_region(studio, tiles) : request.inset,
        .print_width = request.print_width,
        .is_transparent = std::any_of(tiles.begin(), tiles.end(), is_clear)};
}

std::vector<std::string> print_warnings(const ComposedFigure& figure, PrintWidth width) {
    constexpr double kCoarsestPrint = 150.0;  // pixels an inch
    std::vector<std::string> warnings;
    if (const double resolution = pixels_per_inch(figure.picture.size.x, width); resolution < kCoarsestPrint)
        warnings.push_back(fmt::format(
            "at {} the figure has only {:.0f} pixels an inch, and will print blurred; use a larger --size",
            print_width_text(width), resolution));
    if (figure.breaks_words)
        warnings.push_back(
            fmt::format("at {} the tiles are narrower than a word of their labels; use fewer --columns, or a "
                        "shorter --label",
                        print_width_text(width)));
    return warnings;
}

/// It may draw on the tiles' pictures.
Task<DrawnFigure> assemble(Studio& studio, std::span<DrawnTile> tiles, CompareRequest request,
                           const fs::path& folder) {
    const FigureLayout layout = layout_for(studio, tiles, request);
    request.inset = layout.inset;
    DrawnFigure figure{.identical_tiles = identical_tile_warnings(studio, tiles)};
    for (DrawnTile& tile : tiles) outline_lone_model(studio, tile);
    std::vector<Picture> insets(tiles.size());
    if (layout.inset) insets = co_await draw_insets(studio, tiles, *layout.inset, request.inset_pixels);

    std::vector<FigureTile> cells;
    std::vector<std::string> settings;
    for (const DrawnTile& tile : tiles) {
        cells.push_back({tile.picture, tile.label, measurement_note(tile, request),
                         std::move(insets[settings.size()]), color_keys(tile.setup)});
        settings.push_back(tile.setup.saved_settings(folder));
        figure.labels.push_back(tile.label);
        figure.scores.push_back(tile.scores);
    }
    ComposedFigure composed = compose_figure(cells, layout);
    if (request.print_width) figure.warnings = print_warnings(composed, *request.print_width);
    if (layout.inset && !request.inset_pixels)
        if (const std::optional<std::string> warning = sharp_inset_warning(tiles))
            figure.warnings.push_back(*warning);
    figure.picture = std::move(composed.picture);
    figure.png = encode_png(figure.picture, figure_notes(request, settings, folder), request.print_width);
    co_return figure;
}

}  // namespace

Task<DrawnFigure> draw_comparison(Studio& studio, const CompareRequest& request, const fs::path& folder) {
    std::vector<DrawnTile> tiles = co_await draw_tiles(studio, request, request.label_error);
    if (request.label_time) co_await time_tiles(tiles, request, studio.progress());
    co_return co_await assemble(studio, tiles, request, folder);
}

Task<DrawnFigure> write_comparison(Studio& studio, const CompareRequest& request, const fs::path& path) {
    const fs::path csv_path = fs::path(path).replace_extension(".csv");
    check_writable(path);
    check_writable(csv_path);

    std::vector<DrawnTile> tiles = co_await draw_tiles(studio, request, true);
    co_await time_tiles(tiles, request, studio.progress());
    std::vector<OutputFile> files = {{csv_path, table_to_csv(tile_table(tiles, path.parent_path()))}};
    for (std::size_t i = 0; request.separate_tiles && i < tiles.size(); ++i) {
        const std::string name = fmt::format("{}-tile-{}.png", utf8(path.stem()), i + 1);
        files.push_back({path.parent_path() / path_from_utf8(name),
                         encode_capture(tiles[i].picture, tiles[i].setup, path.parent_path())});
    }
    DrawnFigure figure = co_await assemble(studio, tiles, request, path.parent_path());
    for (const std::string& warning : figure.identical_tiles) studio.warn(warning);
    for (const std::string& warning : figure.warnings) studio.warn(warning);
    files.push_back({path, figure.png});
    write_together(files, studio.progress());
    co_return figure;
}

}  // namespace ssao
