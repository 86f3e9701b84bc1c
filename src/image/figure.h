#pragma once

#include <optional>
#include <string>
#include <vector>

#include "image/image.h"

namespace ssao {

struct FigureTile {
    Picture picture;
    std::string label;  // under the tile; may have several lines
    std::string note;   // under the label, in smaller type
};

struct FigureLayout {
    int columns = 1;
    std::optional<Rect> inset;  // a region of every tile, shown enlarged below it
    bool error_legend = false;
};

/// Sets the tiles out in rows on white. Nothing is scaled or drawn over a tile, so each keeps its pixels.
Picture compose_figure(const std::vector<FigureTile>& tiles, const FigureLayout& layout);

}  // namespace ssao
