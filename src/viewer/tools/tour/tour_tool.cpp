#include "viewer/tools/tour/tour_tool.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "viewer/actions/edit.h"
#include "viewer/tools/inspect/kernel_drawing.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr float kTourCardEms = 42.0F;
constexpr float kTourCardHeightEms = 11.0F;  // at most, in a window wide enough for it

}  // namespace

ToolLabel TourTool::label() const {
    return {"Tour", "How SSAO works, step by step on this scene. Your settings come back afterwards.", 'T',
            "Tour: how SSAO works"};
}

void TourTool::pick_up(const Draft& draft, Canvas& /*canvas*/) {
    own_ = draft.settings;
    show_step(draft, 0);
}

void TourTool::put_down(const Draft& draft) {
    own_.size = draft.settings.size;
    draft.settings = std::exchange(own_, {});
    inspector_.clear();
    card_.clear();
}

void TourTool::show_step(const Draft& draft, int index) {
    // Where the camera has gone carries over. What a step's control did does not, as it could spoil the next.
    Settings start = own_;
    start.camera = draft.settings.camera;
    start.size = draft.settings.size;
    draft.settings = settings_for(tour_steps()[index], start);
    index_ = index;
    if (step().diagram != TourDiagram::None) return;
    inspector_.clear();
    card_.clear();
}

void TourTool::post_move(const Draft& draft, int by) {
    draft.post([this, draft, by](Workspace& workspace) {
        const int index = std::max(index_ + by, 0);
        if (index >= std::ssize(tour_steps())) return put_down_tool(workspace);
        show_step(draft, index);
        return Task<>();
    });
}

bool TourTool::press(const Draft& draft, KeyPress key) {
    const bool goes_on =
        key.key == GLFW_KEY_RIGHT || key.key == GLFW_KEY_PAGE_DOWN || key.key == GLFW_KEY_ENTER;
    const bool goes_back = key.key == GLFW_KEY_LEFT || key.key == GLFW_KEY_PAGE_UP;
    if (goes_on || goes_back) post_move(draft, goes_on ? 1 : -1);
    return goes_on || goes_back;
}

void TourTool::click(const Draft& draft, Canvas& canvas, glm::vec2 point) {
    inspector_.pick(canvas, point);
    follow(draft, canvas);
}

void TourTool::follow(const Draft& /*draft*/, Canvas& canvas) {
    if (step().diagram == TourDiagram::None) return;
    inspector_.follow_settings(canvas);
    if (!inspector_.picked()) {
        const glm::vec2 size = canvas.size();
        const glm::vec2 clear_of_cards(SectionCard::left_edge(canvas.size().x),
                                       size.y - em(kTourCardHeightEms));
        inspector_.pick_telling(canvas, 0.1F * size, glm::max(clear_of_cards - em(3), 0.55F * size));
    }
    card_.follow(inspector_.picked(), canvas, step().diagram == TourDiagram::Tests);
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

void TourTool::draw_overlay(const Draft& draft, const Canvas& canvas, float /*left*/) {
    if (inspector_.picked())
        draw_kernel_in_scene(*inspector_.picked(), canvas, step().diagram == TourDiagram::Tests);
    card_.draw();

    // It keeps one place through all the steps, so that Next stays under the pointer.
    const float margin = em(0.75F);
    const float room = std::max(SectionCard::left_edge(static_cast<int>(display_size().x)), em(20)) - margin;
    const float width = std::min(em(kTourCardEms), room - margin);
    ImGui::SetNextWindowSizeConstraints({width, 0.0F}, {width, display_size().y});
    begin_card("tour", {std::min((display_size().x + width) / 2.0F, room), display_size().y - margin},
               glm::vec2(1.0F));
    ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kBrightAccentColor), "%s",
                       std::string(step().title).c_str());
    ImGui::SameLine();
    readout("", fmt::format("{} of {}", index_ + 1, tour_steps().size()));
    hint(std::string(step().text), kTextColor);
    ImGui::Spacing();

    ImGui::PushID(index_);
    const bool is_wide = width > em(34);
    ImGui::BeginChild("control", {is_wide ? width - em(18) : 0.0F, ImGui::GetFrameHeight()});
    draw_option_row(draft, step().control);
    ImGui::EndChild();
    ImGui::PopID();
    if (is_wide) ImGui::SameLine();
    draw_buttons(draft);
    ImGui::End();
}

}  // namespace ssao::viewer
