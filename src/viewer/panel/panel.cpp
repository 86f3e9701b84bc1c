#include "viewer/panel/panel.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "viewer/actions/edit.h"
#include "viewer/actions/open.h"
#include "viewer/actions/study.h"
#include "viewer/panel/sections.h"
#include "viewer/tools/compare/comparison_section.h"
#include "viewer/tools/compare/pinning.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr float kPanelEms = 20.5F;
constexpr float kPanelMarginEms = 0.75F;
constexpr int kButtonsInRow = 4;

void draw_users_method(const Method& method, const std::string& shader_error) {
    const bool is_broken = !shader_error.empty();
    const std::string name = to_label(method.name);
    ImGui::PushStyleColor(ImGuiCol_Text, is_broken ? kWarningColor : kBrightAccentColor);
    draw_text(is_broken ? "Last good version of " + name : "Method: " + name);
    ImGui::PopStyleColor();
    tooltip(is_broken ? shader_error : method.name + "\n\nSaving the file reloads it.");
}

void draw_file_buttons(const Draft& draft, bool& shows_keys) {
    if (button("Open…",
               "A model, a settings file, a screenshot or a shader (Ctrl+O). Dropping one works too.", 3))
        draft.post(show_open_dialog);
    if (button("Screenshot", "Save the view without the panel, anti-aliased (F12).", 2))
        draft.post(save_screenshot);
    if (button("Keys", "List the keys (H).", 1, shows_keys)) shows_keys = !shows_keys;
}

}  // namespace

float Panel::right_edge() { return em(kPanelEms + kPanelMarginEms); }

void Panel::draw_tools(const Draft& draft, const Toolbox& tools, Switches& switches) {
    const int count = 2 + static_cast<int>(tools.all().size());
    int drawn = 0;
    const auto tool_button = [&](const ToolLabel& label, bool is_on) {
        const int remaining = std::min(kButtonsInRow - drawn % kButtonsInRow, count - drawn);
        ++drawn;
        return button(label.name, fmt::format("{} Key: {}.", label.help, label.key), remaining, is_on);
    };
    const bool compares = draft.settings.comparison != Comparison::Off;
    if (tool_button(
            {"Compare", "Show these settings against no AO, the reference or others that you pin.", 'C'},
            compares)) {
        toggle_comparison(draft.settings);
        has_clicked_compare_ = !compares;
    }
    if (tool_button({"Magnify", "Show the exact pixels and values under the pointer.", 'M'},
                    switches.shows_magnifier))
        switches.shows_magnifier = !switches.shows_magnifier;
    for (const std::unique_ptr<Tool>& tool : tools.all())
        if (tool_button(tool->label(), tool.get() == tools.in_hand()))
            draft.post([&tool](Workspace& workspace) { return toggle_tool(workspace, *tool); });

    // In a low window, what a click has just opened would be out of sight. The keys for comparing do not
    // scroll, as the sliders are what one wants next.
    if (compares) {
        divider();
        draw_comparison_section(draft, switches.shares_view);
        if (std::exchange(has_clicked_compare_, false)) scroll_into_view();
    }
    draw_tool_section(draft, tools.in_hand());
}

void Panel::draw_tool_section(const Draft& draft, Tool* tool) {
    if (std::exchange(shown_tool_, tool) != tool) tool_height_ = 0.0F;
    if (tool == nullptr) return;
    const float top = ImGui::GetCursorPosY();
    divider();
    ImGui::PushID(tool);
    tool->draw_section(draft);
    ImGui::PopID();
    // Its buttons come last, and a new row must not push them out of sight.
    const float height = ImGui::GetCursorPosY() - top;
    if (height > std::exchange(tool_height_, height)) scroll_into_view();
}

Panel::Readouts Panel::draw(const Draft& draft, const std::string& shader_error, const Canvas& canvas,
                            const Toolbox& tools, Switches& switches) {
    const ImGuiStyle& style = ImGui::GetStyle();
    const float margin = em(kPanelMarginEms);
    const Method& method = *draft.setup.method;
    const float title = is_built_in(method) ? 0.0F : ImGui::GetTextLineHeightWithSpacing();
    const float around =
        title + 2.0F * (style.WindowPadding.y + style.ItemSpacing.y) + ImGui::GetFrameHeight();
    const float room = std::max(display_size().y - 2.0F * margin - around, em(1));
    const float height = std::clamp(contents_height_, em(1), room);
    ImGui::SetNextWindowSize({em(kPanelEms), height + around});
    begin_card("panel", glm::vec2(margin), glm::vec2(0.0F),
               ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);

    if (title > 0.0F) draw_users_method(method, shader_error);

    // The scroll bar stands in the card's padding, so that the rows keep their width.
    const float bar = contents_height_ > room ? style.ScrollbarSize : 0.0F;
    const float width = ImGui::GetContentRegionAvail().x;
    ImGui::PushClipRect({0.0F, 0.0F}, im(display_size()), false);
    ImGui::BeginChild("sections", {width + bar, height}, 0,
                      bar > 0.0F ? ImGuiWindowFlags_AlwaysVerticalScrollbar : ImGuiWindowFlags_NoScrollbar);
    draw_main_section(draft);
    divider();
    draw_tools(draft, tools, switches);
    divider();
    draw_more_settings(draft, bookmark_name_);
    const Readouts read{draw_times_section(canvas.times()), draw_error_section(draft, canvas.scores())};
    draw_output_section(draft, switches.capture_size);
    contents_height_ = ImGui::GetCursorPosY() - style.ItemSpacing.y;
    ImGui::EndChild();
    ImGui::PopClipRect();

    ImGui::Separator();
    draw_file_buttons(draft, switches.shows_keys);
    ImGui::End();
    return read;
}

}  // namespace ssao::viewer
