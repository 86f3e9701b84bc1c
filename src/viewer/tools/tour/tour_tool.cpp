#include "viewer/tools/tour/tour_tool.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text.h"
#include "viewer/actions/edit.h"
#include "viewer/tools/inspect/kernel_drawing.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr ImU32 kCodeColor = IM_COL32(196, 226, 176, 255);

/// Breaks a line of code at spaces, and indents what is carried over.
std::vector<std::string> wrapped_code(const std::string& line, float width) {
    const std::string indent(2 * line.find_first_not_of(' '), ' ');  // a space of this font is narrow
    std::vector<std::string> rows = {indent};
    for (const std::string_view word : split(trim(line), ' ')) {
        const bool fits = ImGui::CalcTextSize((rows.back() + std::string(word)).c_str()).x <= width;
        if (!fits && !trim(rows.back()).empty()) rows.push_back(indent + std::string(12, ' '));
        rows.back().append(word).append(" ");
    }
    return rows;
}

std::string code_text(std::span<const ShaderExcerpt> code, float width) {
    std::vector<std::string> rows;
    for (const ShaderExcerpt& excerpt : code) {
        if (!rows.empty()) rows.emplace_back("…");
        for (const std::string& line : excerpt.lines())
            for (std::string& row : wrapped_code(line, width)) rows.push_back(std::move(row));
    }
    return join(rows, "\n");
}

void draw_code(std::span<const ShaderExcerpt> code) {
    if (code.empty()) return;
    hint("shaders/" + std::string(code.front().file));
    const glm::vec2 padding(em(0.5F), em(0.3F));
    const float width = ImGui::GetContentRegionAvail().x;
    const std::string text = code_text(code, width - 2.0F * padding.x);
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    const glm::vec2 size(width, ImGui::CalcTextSize(text.c_str()).y + 2.0F * padding.y);
    ImGui::Dummy(im(size));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(corner), im(corner + size), packed_color(kScreenColors.paper),
                       ImGui::GetStyle().FrameRounding);
    list.AddText(im(corner + padding), kCodeColor, text.c_str());
}

}  // namespace

ToolLabel TourTool::label() const {
    return {"Tour", "How SSAO works, step by step. Your scene and settings come back afterwards.", 'T',
            "Tour: how SSAO works"};
}

void TourTool::pick_up(const Draft& draft) {
    own_ = draft.settings;
    index_ = 0;
    draft.settings = settings_for(step(), own_);
    post_move(draft, 0);
}

void TourTool::put_down(const Draft& draft) {
    own_.size = draft.settings.size;
    draft.settings = std::exchange(own_, {});
    draft.post([](Workspace& workspace) { workspace.activity.zoom = {}; });
    inspector_.clear();
    card_.clear();
}

Task<> TourTool::show_step(Workspace& workspace, int index) {
    if (workspace.tools.in_hand() != this) return {};  // it was closed meanwhile
    if (index >= std::ssize(tour_steps())) return put_down_tool(workspace);
    index_ = std::max(index, 0);
    own_.size = workspace.draft.settings.size;
    workspace.draft.settings = settings_for(step(), own_);
    workspace.activity.zoom = {step().zoom};
    if (!step().diagram) inspector_.clear();
    return {};
}

void TourTool::post_move(const Draft& draft, int by) {
    draft.post([this, by](Workspace& workspace) { return show_step(workspace, index_ + by); });
}

bool TourTool::press(const Draft& draft, KeyPress key) {
    const bool goes_on =
        key.key == GLFW_KEY_RIGHT || key.key == GLFW_KEY_PAGE_DOWN || key.key == GLFW_KEY_ENTER;
    const bool goes_back = key.key == GLFW_KEY_LEFT || key.key == GLFW_KEY_PAGE_UP;
    if (goes_on || goes_back) post_move(draft, goes_on ? 1 : -1);
    return goes_on || goes_back;
}

void TourTool::click(const Draft& /*draft*/, Canvas& canvas, glm::vec2 point) {
    inspector_.pick(canvas, point);
    square_cut();
}

void TourTool::follow(const Draft& /*draft*/, Canvas& canvas) {
    if (!step().diagram) return;
    inspector_.follow_settings(canvas);
    if (inspector_.picked()) return;
    if (const std::optional<glm::vec2> point = canvas.pane_b().setup.camera().to_picture(kTourPoint))
        inspector_.pick(canvas, canvas.strips().back().to_window(*point));
    square_cut();
}

void TourTool::square_cut() {
    // The diagram projects every sample onto the cut, which is faithful only at right angles to the crease.
    if (inspector_.picked())
        inspector_.turn_cut(std::abs(inspector_.picked()->section.plane.degrees) > 30.0F ? 90.0F : 0.0F);
}

std::optional<glm::vec3> TourTool::pivot() const {
    return inspector_.picked() ? std::optional(inspector_.picked()->inspection.position) : std::nullopt;
}

void TourTool::draw_buttons(const Draft& draft) {
    const bool is_last = index_ + 1 == std::ssize(tour_steps());
    if (button("Close", "End the tour, and go back to your settings (Esc).", 3)) draft.post(put_down_tool);
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, index_ == 0 ? 0.5F : 1.0F);
    if (button("Back", "The left arrow key does this too.", 2) && index_ > 0) post_move(draft, -1);
    ImGui::PopStyleVar();
    if (button(is_last ? "Finish" : "Next", "The right arrow key does this too.", 1, true))
        post_move(draft, 1);
}

void TourTool::draw_lesson(const Draft& draft) {
    hint(std::string(step().text), kTextColor);
    ImGui::Spacing();
    draw_option_row(draft, step().control);
    draw_code(step().code);
    if (const std::optional<DiagramDetail> detail = step().diagram; detail && inspector_.picked())
        card_.draw(draft, inspector_.picked(), *detail,
                   ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - 1.0F);
}

void TourTool::draw_section(const Draft& draft) {
    ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kBrightAccentColor), "%s",
                       std::string(step().title).c_str());
    ImGui::SameLine();
    readout("", fmt::format("{} of {}", index_ + 1, tour_steps().size()));
    ImGui::Separator();
    // The buttons keep their place through all the steps, so that Next stays under the pointer.
    ImGui::PushID(index_);
    scrolling("lesson", ImGui::GetFrameHeightWithSpacing(), [&] { draw_lesson(draft); });
    ImGui::PopID();
    draw_buttons(draft);
}

void TourTool::draw_overlay(const Draft& /*draft*/, const Canvas& canvas, float /*left*/) {
    if (const std::optional<DiagramDetail> detail = step().diagram; detail && inspector_.picked())
        draw_kernel_in_scene(*inspector_.picked(), canvas, *detail);
}

bool draw_tour_offer(const Draft& draft, Tool& tour, float left) {
    const float width = std::min(em(21), display_size().x);
    ImGui::SetNextWindowSize({width, 0.0F});
    begin_card("tour offer", {middle_of_room(left, width).x, em(1)}, {0.5F, 0.0F},
               ImGuiWindowFlags_NoFocusOnAppearing);
    hint(fmt::format("New to screen-space ambient occlusion? The tour shows how it works, in {} short steps.",
                     tour_steps().size()),
         kTextColor);
    const bool accepts = button("Take the tour", "", 2, true);
    const bool declines = button("Not now", "The Tour button, or the key T, starts it at any time.");
    ImGui::End();
    if (accepts) draft.post([&tour](Workspace& workspace) { return toggle_tool(workspace, tour); });
    return !accepts && !declines;
}

}  // namespace ssao::viewer
