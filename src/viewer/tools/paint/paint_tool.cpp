#include "viewer/tools/paint/paint_tool.h"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "base/limits.h"
#include "viewer/state/slider_scale.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

void draw_colors(Brush& brush, const PaintSettings& paint) {
    const float width = row_label("Colour", "Until you pick one, each shot takes the next colour.");
    const float gap = em(0.15F);
    const ImVec2 swatch(std::floor((width + gap) / static_cast<float>(kPaintColors.size() + 1)) - gap,
                        ImGui::GetFrameHeight());
    const ImGuiColorEditFlags flags = ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop;
    for (const glm::dvec3& color : kPaintColors) {
        ImGui::PushID(&color);
        if (ImGui::ColorButton("swatch", ImGui::ColorConvertU32ToFloat4(im_color(color)), flags, swatch))
            brush.color = color;
        if (color == brush.next_color(paint))
            ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), kTextColor,
                                                ImGui::GetStyle().FrameRounding, 0, em(0.1F));
        ImGui::PopID();
        ImGui::SameLine(0.0F, gap);
    }
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0.0F, ImGui::GetStyle().FramePadding.y});
    if (ImGui::Button("+", swatch)) ImGui::OpenPopup("picker");
    ImGui::PopStyleVar();
    tooltip("Any other colour.");
    if (ImGui::BeginPopup("picker")) {
        glm::vec3 color = brush.next_color(paint);
        if (ImGui::ColorPicker3("##picker", &color.r, ImGuiColorEditFlags_NoSidePreview))
            brush.color = glm::clamp(color, 0.0F, 1.0F);
        end_popup();
    }
    if (reset_button(brush.color.has_value(), "Take turns again")) brush.color.reset();
}

void draw_shot_radius(Brush& brush, const Stage& stage) {
    const char* help = "The radius of the next shots, in scene units.";
    const SliderScale scale{stage.radius / 20.0, stage.radius * 10.0};
    double place = scale.place_of(brush.radius_in(stage));
    ImGui::PushID("shot radius");
    if (slider(place, fmt::format("{:.3g}", brush.radius_in(stage)), row_label("Splat radius", help)))
        brush.radius = scale.value_at(place);
    tooltip(help);
    if (reset_button(brush.radius.has_value(), "Follow the scene's size")) brush.radius.reset();
    ImGui::PopID();
}

}  // namespace

ToolLabel PaintTool::label() const { return {"Paint", "Click to shoot paint at the scene.", 'P', "Paint"}; }

void PaintTool::pick_up(const Draft& draft) {
    // A radius in another scene's units would be far off.
    if (std::exchange(scene_, draft.settings.scene.path) != draft.settings.scene.path) brush_.radius.reset();
}

void PaintTool::click(const Draft& draft, Canvas& canvas, glm::vec2 point) {
    if (const Strip* strip = canvas.strip_at(point.x))
        fire(draft.settings.paint, brush_, draft.setup, strip->to_picture(point));
}

void PaintTool::draw_section(const Draft& draft) {
    PaintSettings& paint = draft.settings.paint;
    hint(paint.shots.empty()
             ? "Click in the scene to fire a shot."
             : fmt::format("{} of at most {} shots.", paint.shots.size(), limits::kPaintShots));
    draw_colors(brush_, paint);
    draw_shot_radius(brush_, draft.setup.stage());
    draw_option_rows(draft, Group::Paint);
    if (paint.shots.empty()) return;
    if (button("Remove the last", "Take back the last shot.", 2)) undo_shot(paint);
    if (button("Clear", "Take back all shots.")) paint.shots.clear();
}

}  // namespace ssao::viewer
