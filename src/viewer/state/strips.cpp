#include "viewer/state/strips.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace ssao::viewer {

void PictureZoom::step(int steps, glm::vec2 point, Rect viewport, glm::ivec2 size) {
    const auto before = static_cast<float>(factor);
    factor = static_cast<int>(std::clamp(std::ldexp(before, steps), 1.0F, static_cast<float>(kMost)));
    const glm::vec2 from_middle = point - glm::vec2(viewport.corner) - glm::vec2(viewport.size) / 2.0F;
    pan(from_middle * (1.0F - static_cast<float>(factor) / before), viewport, size);
    if (factor == 1) *this = {};
}

void PictureZoom::pan(glm::vec2 by, Rect viewport, glm::ivec2 size) {
    const glm::vec2 enlarged = factor * size;
    const glm::vec2 margin = glm::vec2(viewport.size) / (2.0F * enlarged);
    focus = glm::clamp(focus - by / enlarged, margin, 1.0F - margin);
}

std::vector<Strip> lay_out_strips(const Settings& settings, Rect area, PictureZoom zoom) {
    const bool is_side_by_side = settings.comparison == Comparison::SideBySide;
    const auto strip = [&](int left, int right) {
        const Rect viewport = is_side_by_side ? Rect{{left, 0}, {right - left, area.size.y}} : area;
        PictureZoom kept_inside = zoom;
        kept_inside.pan({}, viewport, area.size);
        const glm::vec2 hidden =
            kept_inside.focus * glm::vec2(zoom.factor * area.size) - glm::vec2(viewport.size) / 2.0F;
        // The allowance keeps a rounding error from moving the picture by a pixel.
        const glm::vec2 origin = glm::vec2(viewport.corner) - glm::floor(hidden + 0.1F);
        return Strip{nullptr, nullptr, left, right, viewport, origin, static_cast<float>(zoom.factor)};
    };
    const int left = area.corner.x;
    const int right = left + area.size.x;
    if (!is_side_by_side && settings.comparison != Comparison::Split) return {strip(left, right)};
    const int line = left + (is_side_by_side ? area.size.x / 2
                                             : static_cast<int>(std::lround(settings.split * area.size.x)));
    return {strip(left, line), strip(line, right)};
}

}  // namespace ssao::viewer
