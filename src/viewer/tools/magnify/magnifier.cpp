#include "viewer/tools/magnify/magnifier.h"

#include <fmt/format.h>

#include <algorithm>

#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr int kMagnifiedReach = 10;  // pixels on each side of the one under the pointer

void draw_enlarged(const Canvas& canvas, glm::ivec2 center, float zoom) {
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    const float side = zoom * (2 * kMagnifiedReach + 1);
    ImGui::Dummy({side, side});
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto shown_at = [&](glm::ivec2 pixel) {
        return corner + zoom * glm::vec2(pixel - center + kMagnifiedReach);
    };
    const glm::vec2 size = canvas.size();
    for (const Strip& strip : canvas.strips()) {
        const glm::ivec2 from = glm::max(center - kMagnifiedReach, {strip.left, 0});
        const glm::ivec2 to = glm::min(center + kMagnifiedReach + 1, {strip.right, canvas.size().y});
        if (from.x < to.x)
            add_texture(list, *strip.texture, shown_at(from), shown_at(to), strip.to_picture(from) / size,
                        strip.to_picture(to) / size);
    }
    list.AddRect(im(shown_at(center) - 2.0F), im(shown_at(center + 1) + 2.0F), IM_COL32_BLACK);
    list.AddRect(im(shown_at(center) - 1.0F), im(shown_at(center + 1) + 1.0F), IM_COL32_WHITE);
}

}  // namespace

void Magnifier::draw_values(const Reading& reading) {
    const PixelValues& values = reading.values;
    readout("pixel", fmt::format("{}, {}", reading.pixel.x, reading.pixel.y));
    const Color shown = reading.shown;
    readout("colour", fmt::format("{}, {}, {}", shown.r, shown.g, shown.b));
    if (values.is_background) return hint("background");

    readout("AO", fmt::format("{:.3f}", values.ao));
    readout("before the blur", fmt::format("{:.3f}", values.raw_ao));
    if (values.reference) readout("reference", fmt::format("{:.3f}", *values.reference));
    readout("depth", to_label(static_cast<double>(values.depth)));
    readout("normal",
            fmt::format("{:.2f}, {:.2f}, {:.2f}", values.normal.x, values.normal.y, values.normal.z));
    const glm::dvec3 position = reading.position;
    readout("at",
            fmt::format("{}, {}, {}", to_label(position.x), to_label(position.y), to_label(position.z)));
}

void Magnifier::follow(Canvas& canvas) {
    reading_.reset();
    const glm::vec2 pointer = from_im(ImGui::GetIO().MousePos);
    const Strip* strip = canvas.strip_at(pointer.x);
    if (strip == nullptr || ImGui::GetIO().WantCaptureMouse) return;
    // A smaller picture, drawn while the camera moves, has no exact pixels to show.
    if (strip->texture->size() != canvas.size()) return;
    if (pointer.y < 0.0F || pointer.y >= static_cast<float>(canvas.size().y)) return;

    const glm::ivec2 pixel = strip->to_picture(pointer);
    const PixelValues values = canvas.pane_of(*strip).renderer.values_at(pixel);
    reading_ = {pointer, pixel, strip->texture->read_pixel(pixel) * 255.0F + 0.5F, values,
                strip->pane->setup.stage().scene.origin + glm::dvec3(values.position)};
}

void Magnifier::draw(const Canvas& canvas) const {
    if (!reading_) return;
    const glm::vec2 pointer = reading_->pointer;
    const float zoom = em(0.62F);
    const glm::vec2 card(zoom * (2 * kMagnifiedReach + 1) + 2.0F * ImGui::GetStyle().WindowPadding.x, em(26));
    const bool fits_right = pointer.x + em(1.5F) + card.x < display_size().x;
    const glm::vec2 corner(fits_right ? pointer.x + em(1.5F) : pointer.x - em(1.5F) - card.x,
                           std::max(std::min(pointer.y - em(7), display_size().y - card.y), em(0.5F)));
    ImGui::SetNextWindowSize({card.x, 0.0F});
    begin_card(
        "magnifier", corner, glm::vec2(0.0F),
        ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoScrollbar);
    draw_enlarged(canvas, pointer, zoom);
    draw_values(*reading_);
    ImGui::End();
}

}  // namespace ssao::viewer
