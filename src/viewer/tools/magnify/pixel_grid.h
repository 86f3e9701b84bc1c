#pragma once

#include "viewer/state/canvas.h"

namespace ssao::viewer {

/// Writes the view's own values into the pixels, once the picture is enlarged enough to have room for them.
class PixelGrid {
public:
    /// Reads the values back if they are needed, between frames.
    void follow(const Canvas& canvas);
    void draw(const Canvas& canvas) const;

private:
    std::vector<FloatImage> values_;  // of each strip
    std::size_t revision_ = 0;
};

}  // namespace ssao::viewer
