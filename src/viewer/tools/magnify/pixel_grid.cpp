#include "viewer/tools/magnify/pixel_grid.h"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>
#include <utility>

#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

bool has_room_for_values(const Strip& strip) { return strip.zoom >= em(3.2F); }

std::string values_text(glm::vec4 value, View view) {
    const bool is_scalar = view == View::Ao || view == View::AoRaw || view == View::Reference ||
                           view == View::Depth || view == View::Error;
    const auto number = [](float x) {
        return std::abs(x) < 10.0F ? fmt::format("{:.3f}", x) : fmt::format("{:.4g}", x);
    };
    if (view == View::Depth && value.a == 0.0F) return "";  // the background
    return is_scalar ? number(value.r)
                     : fmt::format("{}\n{}\n{}", number(value.r), number(value.g), number(value.b));
}

void draw_grid_of(const Strip& strip, const FloatImage& values) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const glm::vec2 from(strip.left, 0.0F);
    const glm::vec2 to(strip.right, display_size().y);
    const glm::ivec2 first = glm::max(strip.to_picture(from), 0.0F);
    const glm::ivec2 end = glm::min(glm::ivec2(strip.to_picture(to)) + 1, values.size);
    list.PushClipRect(im(from), im(to), true);
    for (int y = first.y; y < end.y; ++y) {
        for (int x = first.x; x < end.x; ++x) {
            const glm::vec2 corner = strip.to_window({x, y});
            list.AddRect(im(corner), im(corner + strip.zoom + 1.0F), IM_COL32(128, 128, 128, 70));
            const std::string text = values_text(values.at(x, y), strip.pane->setup.settings.view);
            const glm::vec2 size = from_im(ImGui::CalcTextSize(text.c_str()));
            const glm::vec2 pen = glm::floor(corner + (strip.zoom - size) / 2.0F);
            list.AddRectFilled(im(pen - glm::vec2(2, 0)), im(pen + size + glm::vec2(2, 0)),
                               IM_COL32(0, 0, 0, 150));
            list.AddText(im(pen), kTextColor, text.c_str());
        }
    }
    list.PopClipRect();
}

}  // namespace

void PixelGrid::follow(const Canvas& canvas) {
    if (std::exchange(revision_, canvas.revision()) != canvas.revision()) values_.clear();
    if (!values_.empty()) return;
    for (const Strip& strip : canvas.strips()) {
        // A difference has no values of its own, and the smaller picture of a moving camera has other pixels.
        const Renderer& renderer = strip.pane->renderer;
        if (!has_room_for_values(strip) || strip.texture != &renderer.picture() ||
            strip.texture->size() != canvas.size())
            return;
        values_.push_back(renderer.read_values());
    }
}

void PixelGrid::draw(const Canvas& canvas) const {
    for (std::size_t i = 0; i < std::min(values_.size(), canvas.strips().size()); ++i)
        if (has_room_for_values(canvas.strips()[i])) draw_grid_of(canvas.strips()[i], values_[i]);
}

}  // namespace ssao::viewer
