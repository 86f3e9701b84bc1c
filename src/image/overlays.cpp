#include "image/overlays.h"

#include <algorithm>
#include <glm/common.hpp>
#include <limits>

#include "image/drawing.h"
#include "image/lettering.h"

namespace ssao {

int overlay_text_height(glm::ivec2 picture_size) {
    return std::max(12, std::min(picture_size.x / 54, picture_size.y / 30));
}

Picture color_key_picture(std::span<const ColorKey> keys, int text_height, int max_width, Color paper) {
    if (keys.empty()) return {};
    // The middle label is centred, so the longer of the other two decides.
    const auto needed_width = [&](int height) {
        int width = 0;
        for (const ColorKey& key : keys)
            width =
                std::max(width, text_width(key.middle, height) + 2 * height +
                                    2 * std::max(text_width(key.low, height), text_width(key.high, height)));
        return width;
    };
    while (text_height > 3 && needed_width(text_height) > max_width) --text_height;

    const int margin = text_height / 2;
    const int bar_width =
        std::min(std::max(text_height * 14, needed_width(text_height) - 2 * margin), max_width - 2 * margin);
    const glm::ivec2 bar(std::max(bar_width, 2), text_height * 2 / 3);
    const int pitch = bar.y + text_height + 2 + margin / 2;
    Picture picture({bar.x + 2 * margin, margin + pitch * static_cast<int>(keys.size())}, paper);
    glm::ivec2 corner(margin);
    for (const ColorKey& key : keys) {
        outline(picture, {corner, bar}, 1, kInk);
        const int steps = static_cast<int>(key.ramp.size()) - 1;
        for (int x = 0; x < bar.x; ++x) {
            const float along = static_cast<float>(x * steps) / static_cast<float>(bar.x - 1);
            const int step = std::min(static_cast<int>(along), steps - 1);
            const glm::vec3 color =
                glm::mix(key.ramp[step], key.ramp[step + 1], along - static_cast<float>(step));
            fill(picture, {corner + glm::ivec2(x, 0), {1, bar.y}}, Color(color * 255.0F + 0.5F, 255));
        }
        const auto label = [&](const std::string& text, int halves) {
            const glm::ivec2 offset((bar.x - text_width(text, text_height)) * halves / 2, bar.y + 2);
            draw_text(picture, corner + offset, text, text_height, kInk);
        };
        label(key.low, 0);
        label(key.middle, 1);
        label(key.high, 2);
        corner.y += pitch;
    }
    return picture;
}

void draw_color_keys(Picture& picture, std::span<const ColorKey> keys) {
    const int height = overlay_text_height(picture.size);
    const Picture drawn = color_key_picture(keys, height, std::numeric_limits<int>::max());
    if (drawn.size.x + height > picture.size.x || drawn.size.y * 4 > picture.size.y) return;
    paste(picture, picture.size - drawn.size - height / 2, drawn, {{0, 0}, drawn.size});
}

void draw_corner_label(Picture& picture, Corner corner, std::string_view text, int max_width) {
    const int height = overlay_text_height(picture.size);
    const int margin = height / 2;
    const std::vector<std::string> lines = wrap_text(text, height, max_width - 4 * margin);
    glm::ivec2 plate(0, static_cast<int>(lines.size()) * height + margin);
    for (const std::string& line : lines) plate.x = std::max(plate.x, text_width(line, height) + 2 * margin);

    const glm::ivec2 origin(corner == Corner::TopLeft ? margin : picture.size.x - plate.x - margin, margin);
    fill(picture, {origin, plate}, {kInk.r, kInk.g, kInk.b, 215});
    glm::ivec2 pen = origin + glm::ivec2(margin, margin / 2);
    for (const std::string& line : lines) {
        draw_text(picture, pen, line, height, kWhite);
        pen.y += height;
    }
}

}  // namespace ssao
