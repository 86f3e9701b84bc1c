#include "viewer/picture.h"

#include <fmt/format.h>

#include <algorithm>

#include "viewer/panel/sections.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

/// Text on a plate whose point `pivot`, from 0 to 1, is at `at`. A `share` above 0 underlines that much of
/// it. Returns the plate's height.
float add_plate(const std::string& text, glm::vec2 at, glm::vec2 pivot, float widest, double share = 0.0) {
    const glm::vec2 padding(em(0.6F), em(0.35F));
    const float wrap = std::max(widest - 2.0F * padding.x, em(4));
    const glm::vec2 size = from_im(ImGui::CalcTextSize(text.c_str(), nullptr, false, wrap)) + 2.0F * padding;
    const glm::vec2 corner = glm::floor(at - pivot * size);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddRectFilled(im(corner), im(corner + size), kPlateColor, ImGui::GetStyle().FrameRounding);
    list.AddText(ImGui::GetFont(), ImGui::GetFontSize(), im(corner + padding), kTextColor, text.c_str(),
                 nullptr, wrap);
    if (share > 0.0)
        list.AddRectFilled({corner.x, corner.y + size.y - em(0.15F)},
                           im(corner + size * glm::vec2(share, 1.0F)), kBrightAccentColor);
    return size.y;
}

void draw_split_line(float x, bool has_handle) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const glm::vec2 center(x, display_size().y / 2.0F);
    const auto add_shape = [&](float rim, ImU32 color) {
        list.AddRectFilled({x - em(0.06F) - rim, 0.0F}, {x + em(0.06F) + rim, display_size().y}, color);
        if (has_handle) list.AddCircleFilled(im(center), em(0.85F) + rim, color);
    };
    add_shape(em(0.06F), IM_COL32(0, 0, 0, 110));  // or it would vanish on the white of the AO views
    add_shape(0.0F, IM_COL32_WHITE);
    if (!has_handle) return;
    for (const float way : {-1.0F, 1.0F})
        list.AddTriangleFilled(im(center + way * glm::vec2(em(0.15F), -em(0.3F))),
                               im(center + way * glm::vec2(em(0.55F), 0.0F)),
                               im(center + way * glm::vec2(em(0.15F), em(0.3F))), kPlateColor);
}

/// In the corners that a saved comparison has them in.
void draw_labels(const Canvas& canvas, std::span<const std::string_view> replacements) {
    const float margin = em(0.75F);
    const auto left = static_cast<float>(canvas.area().corner.x);
    const float widest =
        (display_size().x - left - margin) / static_cast<float>(canvas.strips().size()) - margin;
    for (const Strip& strip : canvas.strips()) {
        if (strip.label.empty()) continue;
        const bool is_b = strip.pane == &canvas.pane_b();
        add_plate(replacements.empty() ? strip.label : std::string(replacements[is_b ? 1 : 0]),
                  {is_b ? display_size().x - margin : left + margin, margin}, {is_b ? 1.0F : 0.0F, 0.0F},
                  widest);
    }
}

/// At the bottom right, as a saved picture has them. Returns their size.
glm::vec2 draw_color_keys(const std::vector<ColorKey>& keys) {
    if (keys.empty()) return glm::vec2(0.0F);
    const glm::vec2 padding(em(0.6F));
    const glm::vec2 bar(em(17), em(0.7F));
    const float pitch = bar.y + em(1.8F);
    const glm::vec2 size(bar.x, pitch * static_cast<float>(keys.size()) - em(0.7F));
    glm::vec2 corner = display_size() - em(0.75F) - padding - size;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddRectFilled(im(corner - padding), im(corner + size + padding), kPlateColor,
                       ImGui::GetStyle().FrameRounding);
    for (const ColorKey& key : keys) {
        const glm::vec2 step(bar.x / static_cast<float>(key.ramp.size() - 1), 0.0F);
        for (std::size_t i = 1; i < key.ramp.size(); ++i) {
            const ImU32 low = im_color(key.ramp[i - 1]);
            const ImU32 high = im_color(key.ramp[i]);
            const glm::vec2 end = corner + static_cast<float>(i) * step;
            list.AddRectFilledMultiColor(im(end - step), {end.x, end.y + bar.y}, low, high, high, low);
        }
        list.AddRect(im(corner), im(corner + bar), kDimTextColor);
        const auto label = [&](const std::string& text, float place) {
            const float x = place * (bar.x - ImGui::CalcTextSize(text.c_str()).x);
            list.AddText(im(glm::floor(corner + glm::vec2(x, bar.y + em(0.2F)))), kTextColor, text.c_str());
        };
        label(key.low, 0.0F);
        label(key.middle, 0.5F);
        label(key.high, 1.0F);
        corner.y += pitch;
    }
    return size + 2.0F * padding;
}

/// Says so while what shows is not yet the reference that was asked for.
std::string tracing_note(const Canvas& canvas, const Settings& settings, bool camera_moves) {
    const std::optional<double> done = canvas.tracing();
    if (!done)
        return needs_reference(settings) && settings.reference_rays == 0
                   ? "No reference: its rays are set to 0 under Output"
                   : "";
    if (camera_moves) return "Screen-space AO until the camera rests";
    return fmt::format("The reference is unfinished: {:.0f}% of its rays are traced", 100.0 * *done);
}

/// From the bottom left corner upwards.
void draw_captions(const Canvas& canvas, const Settings& settings, const Activity& activity, glm::vec2 keys) {
    glm::vec2 at(static_cast<float>(canvas.area().corner.x) + em(0.75F), display_size().y - em(0.75F));
    const float widest = display_size().x - at.x - em(0.75F);
    if (keys.x > 0.0F && widest - keys.x < em(30)) at.y -= keys.y + em(0.3F);
    const auto say = [&](const std::string& text, double share = 0.0) {
        if (!text.empty()) at.y -= add_plate(text, at, {0.0F, 1.0F}, widest, share) + em(0.3F);
    };
    if (activity.panel_width == 0)
        say(fmt::format("{}  AO time: {}", view_caption(settings.view), ao_time_text(canvas.times())));
    if (activity.zoom.factor > 1) say(fmt::format("Enlarged {} times", activity.zoom.factor));
    say(tracing_note(canvas, settings, activity.moves_camera), canvas.tracing().value_or(0.0));
}

}  // namespace

void draw_strips(const Canvas& canvas) {
    const glm::vec2 size = canvas.size();
    for (const Strip& strip : canvas.strips()) {
        const glm::vec2 from(strip.left, 0.0F);
        const glm::vec2 to(strip.right, size.y);
        if (is_transparent(strip.pane->setup.settings))
            add_checkerboard(*ImGui::GetBackgroundDrawList(), from, to);
        add_texture(*ImGui::GetBackgroundDrawList(), *strip.texture, from, to, strip.to_picture(from) / size,
                    strip.to_picture(to) / size);
    }
}

void draw_annotations(const Canvas& canvas, const Settings& settings, const Activity& activity,
                      std::span<const std::string_view> labels) {
    const std::vector<Strip>& strips = canvas.strips();
    if (strips.empty()) return;
    const Comparison comparison = settings.comparison;
    if (strips.size() > 1)
        draw_split_line(static_cast<float>(strips[1].left), comparison == Comparison::Split);
    draw_labels(canvas, labels);
    draw_captions(canvas, settings, activity, draw_color_keys(canvas.keys()));
}

}  // namespace ssao::viewer
