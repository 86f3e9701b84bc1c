#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "study/figure/drawn_tile.h"

namespace ssao {

/// Where the tiles that show the same view of the same thing differ most. In the views whose pixels an inset
/// repeats, it avoids cluttered geometry, in which no difference can be made out.
Rect most_telling_region(Studio& studio, std::span<const DrawnTile> tiles);

/// For tiles that vary something measured in pixels, which a sharp inset does not enlarge.
std::optional<std::string> sharp_inset_warning(std::span<const DrawnTile> tiles);

/// The region of each tile, enlarged to fit under it. The final view is rendered again at that scale, unless
/// `exact_pixels`. Other views are data, so their pixels are repeated a whole number of times.
Task<std::vector<Picture>> draw_insets(Studio& studio, std::span<const DrawnTile> tiles, Rect region,
                                       bool exact_pixels);

}  // namespace ssao
