#include "viewer/tools/inspect/inspect_tool.h"

#include <fmt/format.h>

#include <cmath>

#include "study/explain/explain_figure.h"
#include "viewer/actions/edit.h"
#include "viewer/tools/inspect/kernel_drawing.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

/// Takes up a square with a caption under it, and returns its top left corner.
glm::vec2 add_plot_frame(const std::string& caption, const char* help, float side) {
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    ImGui::Dummy({side, side + em(1.2F)});
    tooltip(help);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(corner), im(corner + side), ImGui::GetColorU32(ImGuiCol_FrameBg));
    const glm::vec2 offset((side - ImGui::CalcTextSize(caption.c_str()).x) / 2.0F, side + em(0.2F));
    list.AddText(im(corner + offset), kDimTextColor, caption.c_str());
    return corner;
}

void plot_from_above(const Inspection& inspection, float side) {
    const glm::vec2 corner =
        add_plot_frame("from above", "The samples, seen down the normal. The circle is the radius.", side);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const glm::vec2 center = corner + side / 2.0F;
    const float radius = 0.46F * side;
    list.PushClipRect(im(corner), im(corner + side), true);
    list.AddCircle(im(center), radius, IM_COL32(255, 255, 255, 60));
    const glm::mat3 to_surface = glm::transpose(surface_frame(inspection));
    for (const KernelSample& sample : inspection.samples) {
        const glm::vec3 local = to_surface * (sample.position - inspection.position) / inspection.radius;
        add_sample_mark(list, center + radius * glm::vec2(local.x, -local.y), sample.state,
                        0.11F * ImGui::GetFontSize());
    }
    list.PopClipRect();
}

void plot_noise(int size, const gl::Texture& noise, float side) {
    const glm::vec2 corner =
        add_plot_frame(size == 0 ? "no noise" : fmt::format("noise {0}×{0}", size),
                       "The tile of noise that varies the samples between pixels.", side);
    add_texture(*ImGui::GetWindowDrawList(), noise, corner, corner + side);
}

/// Returns the new angle, if it was moved.
std::optional<float> cut_slider(const CrossSection& section) {
    const float width = row_label(section.halves.empty() ? "Cut" : "Slice",
                                  "The direction on the screen of the line from L to R. 0° is level.");
    double place = (section.plane.degrees + 90.0) / 180.0;
    if (!slider(place, fmt::format("{:.0f}°", section.plane.degrees), width)) return std::nullopt;
    return static_cast<float>(std::round(180.0 * place - 90.0));
}

}  // namespace

ToolLabel InspectTool::label() const {
    return {"Inspect", "Click a point to see how it got its AO: the samples, a cross-section and the sum.",
            'I', "Inspect a pixel"};
}

void InspectTool::draw_section(const Draft& draft) {
    const std::shared_ptr<const Pick>& pick = inspector_.picked();
    const glm::ivec2 pixel = pick ? pick->inspection.pixel : glm::ivec2(0);
    ImGui::AlignTextToFramePadding();
    draw_text(pick ? fmt::format("{} through pixel {},{}",
                                 pick->section.halves.empty() ? "Cross-section" : "One slice", pixel.x,
                                 pixel.y)
                   : "Click a point in the picture");
    ImGui::SameLine(ImGui::GetContentRegionAvail().x - em(3.5F));
    if (button("Close", "Put the inspector down (Esc).")) draft.post(put_down_tool);
    if (!pick) return;

    card_.draw(draft, pick, DiagramDetail::Everything,
               ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - sum_height(*pick) - em(0.5F));
    draw_sum(*pick);
    if (const std::optional<float> degrees = cut_slider(pick->section))
        draft.post([this, cut = *degrees](Workspace&) { inspector_.turn_cut(cut); });
    hint("Click a point, then drag to orbit it. F12 also saves its diagram.");
    if (pick->inspection.samples.empty()) return;

    plot_from_above(pick->inspection, em(5.5F));
    if (draft.option("noise-size") == nullptr) return;
    ImGui::SameLine();
    plot_noise(pick->setup.settings.occlusion.noise_size, noise_.texture(), em(5.5F));
}

void InspectTool::draw_overlay(const Draft& /*draft*/, const Canvas& canvas, float /*left*/) {
    if (inspector_.picked()) draw_kernel_in_scene(*inspector_.picked(), canvas, DiagramDetail::Everything);
}

void InspectTool::pick_up(const Draft& draft) {
    // Something to see before the first click. It waits for the next frame, in which the panel widens.
    draft.post([this](Workspace& workspace) {
        draw_at_rest(workspace);
        inspector_.pick_telling(workspace.canvas);
        follow(workspace.draft, workspace.canvas);
    });
}

void InspectTool::put_down(const Draft& /*draft*/) {
    inspector_.clear();
    card_.clear();
}

void InspectTool::click(const Draft& draft, Canvas& canvas, glm::vec2 point) {
    inspector_.pick(canvas, point);
    follow(draft, canvas);
}

void InspectTool::follow(const Draft& /*draft*/, Canvas& canvas) {
    inspector_.follow_settings(canvas);

    if (inspector_.picked()) noise_.follow(inspector_.picked()->setup.settings.occlusion);
}

Task<> InspectTool::save_beside(std::vector<fs::path>& saved, Studio& studio, const Setup& setup) {
    const std::shared_ptr<const Pick> pick = inspector_.picked();
    if (!pick || pick->setup.settings.occlusion.method == "none") co_return;
    Setup picked = pick->setup;
    picked.settings.lighting = pick->pane->setup.settings.lighting;
    picked.settings.paint = setup.settings.paint;

    fs::path path = fs::path(saved.front()).replace_extension();
    path += "-explained.png";
    const ExplainRequest request{pick->inspection.pixel, pick->section.plane.degrees};
    const ExplainedFigure figure = co_await explain(studio, picked, request, path.parent_path());
    write_file(path, figure.png);
    saved.push_back(path);
}

std::optional<glm::vec3> InspectTool::pivot() const {
    return inspector_.picked() ? std::optional(inspector_.picked()->inspection.position) : std::nullopt;
}

}  // namespace ssao::viewer
