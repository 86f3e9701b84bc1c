#pragma once

#include <optional>
#include <string>

#include <span>
#include <vector>
#include "study/measure/bench.h"

namespace ssao {

struct DrawnTile {
    Variant variant;
    Setup setup;
    std::string label;
    Picture picture;
    std::optional<Scores> scores;
    std::optional<FrameTime> time;
};

/// A row for each timed tile, with its label, time, error and settings, for a file in `folder`.
TextTable tile_table(std::span<const DrawnTile> tiles, const fs::path& folder);

/// For tiles that have the same pixels and different labels: which they are, and why.
std::vector<std::string> identical_tile_warnings(Studio& studio, std::span<const DrawnTile> tiles);

/// In the AO views, the open parts of a lone model are as white as the page. This draws a thin blue line just
/// outside its silhouette there, which cannot be taken for AO. It leaves the model's own pixels alone.
void outline_lone_model(Studio& studio, DrawnTile& tile);

}  // namespace ssao
