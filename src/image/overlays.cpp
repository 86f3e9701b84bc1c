#include "image/overlays.h"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>

#include "image/drawing.h"
#include "image/lettering.h"

namespace ssao {

int overlay_text_height(glm::ivec2 picture_size) {
    return std::max(12, std::min(picture_size.x / 54, picture_size.y / 30));
}

Picture error_legend(int text_height, Color paper) {
    const int margin = text_height / 2;
    const glm::ivec2 bar(text_height * 14, text_height * 2 / 3);
    Picture legend(bar + glm::ivec2(2 * margin, margin * 3 / 2 + text_height + 2), paper);
    outline(legend, {{margin, margin}, bar}, 1, kInk);
    for (int x = 0; x < bar.x; ++x) {
        const float error = 2.0F * static_cast<float>(x) / static_cast<float>(bar.x - 1) - 1.0F;
        const glm::vec3 color =
            glm::mix(glm::vec3(1.0F), error < 0.0F ? kTooDarkColor : kTooBrightColor, std::abs(error));
        fill(legend, {{margin + x, margin}, {1, bar.y}}, Color(color * 255.0F + 0.5F, 255));
    }
    const auto label = [&](const std::string& text, int halves) {
        const int x = margin + (bar.x - text_width(text, text_height)) * halves / 2;
        draw_text(legend, {x, margin + bar.y + 2}, text, text_height, kInk);
    };
    label(fmt::format("−{} too dark", kErrorRange), 0);
    label("0", 1);
    label(fmt::format("too bright +{}", kErrorRange), 2);
    return legend;
}

void draw_error_legend(Picture& picture) {
    const int height = overlay_text_height(picture.size);
    const Picture legend = error_legend(height);
    if (legend.size.x + height > picture.size.x || legend.size.y * 4 > picture.size.y) return;
    paste(picture, picture.size - legend.size - height / 2, legend, {{0, 0}, legend.size});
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
