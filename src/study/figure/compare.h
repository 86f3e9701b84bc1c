#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files.h"
#include "image/metrics.h"
#include "image/print.h"
#include "study/studio.h"
#include "study/variation.h"

namespace ssao {

struct CompareRequest {
    Settings settings;
    std::vector<Variation> variations;  // one gives a row, two a grid; the last runs across
    std::vector<Assignment> flags;      // applied to each tile after its preset and method
    std::vector<Settings> remembered;   // each tile's own settings, when a figure is made again

    std::vector<std::string> labels;  // one for each tile, in place of the varied values
    bool label_time = false;
    bool label_error = false;
    std::optional<int> columns;
    std::optional<Rect> inset;
    bool auto_inset = false;    // finds where the tiles differ most, unless `inset` is known
    bool inset_pixels = false;  // blows the tile's own pixels up, even in the final view
    std::optional<PrintWidth> print_width;
    bool fit_model = false;  // shapes each tile to a lone model

    bool separate_tiles = false;
    int frames = 3;  // timed for each tile
};

/// Reads X,Y,WIDTH,HEIGHT.
Rect parse_inset(std::string_view text);
std::string inset_text(Rect inset);

/// Each tile's settings. A request that cannot be met is a UsageError here, before any drawing.
std::vector<Variant> plan_tiles(const CompareRequest& request);

/// Throws a UsageError if the region does not lie inside a tile of that size.
void check_inset(Rect inset, glm::ivec2 tile_size);

struct DrawnFigure {
    Picture picture;
    std::string png;  // remembers how to make the figure again
    std::vector<std::string> labels;
    std::vector<std::optional<Scores>> scores;  // of each tile, where they were taken
    std::vector<std::string> warnings;          // about its insets, and how it will print
    std::vector<std::string> identical_tiles;   // which came out alike under different labels, and why
};

/// The labelled figure, for a file that will be in `folder`.
Task<DrawnFigure> draw_comparison(Studio& studio, const CompareRequest& request, const fs::path& folder);

/// Writes the labelled figure as `path`, and a CSV with a row for each tile beside it. The studio gets
/// warnings about tiles that came out identical, and about lettering that will not print well.
Task<DrawnFigure> write_comparison(Studio& studio, const CompareRequest& request, const fs::path& path);

}  // namespace ssao
