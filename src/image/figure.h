#pragma once

#include <optional>
#include <string>
#include <vector>

#include "image/image.h"
#include "image/overlays.h"
#include "image/print.h"

namespace ssao {

struct FigureTile {
    Picture picture;
    std::string label;           // under the tile; may have several lines
    std::string note;            // under the label, in smaller type
    Picture inset;               // the layout's region, enlarged
    std::vector<ColorKey> keys;  // under the tile, or once under the figure if tiles share them
};

struct FigureLayout {
    int columns = 1;
    std::optional<Rect> inset;  // a region of every tile, marked on it and shown below it
    std::optional<PrintWidth> print_width;
    bool is_transparent = false;
};

struct ComposedFigure {
    Picture picture;
    bool breaks_words = false;  // a label has a word that is wider than its tile
};

/// Sets the tiles out in rows. Each keeps its pixels, but for the rectangle round an inset's region.
ComposedFigure compose_figure(const std::vector<FigureTile>& tiles, const FigureLayout& layout);

}  // namespace ssao
