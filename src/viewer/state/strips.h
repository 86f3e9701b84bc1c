#pragma once

#include <string>
#include <vector>

#include "gl/texture.h"
#include "settings/settings.h"

namespace ssao::viewer {

struct Pane;

/// The columns of the window, from `left` up to `right`, that one pane fills.
struct Strip {
    const Pane* pane = nullptr;
    const gl::Texture* texture = nullptr;
    int left = 0;
    int right = 0;
    Rect viewport;           // that its picture is centred in: the two strips of a split share one
    glm::vec2 origin{0.0F};  // where in the window the picture's top left corner falls
    float zoom = 1.0F;
    std::string label;

    glm::vec2 to_picture(glm::vec2 point) const { return (point - origin) / zoom; }
    glm::vec2 to_window(glm::vec2 point) const { return origin + zoom * point; }
    bool operator==(const Strip&) const = default;
};

/// Enlarges the picture in 2D, which needs no new rendering. `size` is the picture's, in pixels.
struct PictureZoom {
    static constexpr int kMost = 128;

    int factor = 1;         // a power of two, so that pixels stay square
    glm::vec2 focus{0.5F};  // what shows in the middle of the viewport, from 0 to 1 across the picture

    /// Doubles the factor `steps` times. What shows at `point` of the window stays there.
    void step(int steps, glm::vec2 point, Rect viewport, glm::ivec2 size);
    /// Moves the picture by this many pixels of the window, until its edge meets the viewport's.
    void pan(glm::vec2 by, Rect viewport, glm::ivec2 size);
};

/// One strip, or side A's and then side B's, for pictures that fill `area`. They have no pane or label yet.
std::vector<Strip> lay_out_strips(const Settings& settings, Rect area, PictureZoom zoom);

}  // namespace ssao::viewer
