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
constexpr float kWidestPanelEms = 36.0F;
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

int Panel::width(const Toolbox& tools, const Switches& switches) {
    const PanelUse use = tools.panel_use();
    if (!switches.shows_panel && use != PanelUse::Whole) return 0;
    const float share = use == PanelUse::Section ? 0.0F : use == PanelUse::Wide ? 0.33F : 0.38F;
    return static_cast<int>(std::clamp(share * display_size().x, em(kPanelEms), em(kWidestPanelEms)));
}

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
    draw_tool_section(draft, tools.panel_use() == PanelUse::Section ? tools.in_hand() : nullptr);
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

bool Panel::draw_sections(const Draft& draft, const Canvas& canvas, const Toolbox& tools,
                          Switches& switches) {
    const bool tool_leads = tools.panel_use() == PanelUse::Wide;
    if (tool_leads && !std::exchange(tool_led_, true)) ImGui::SetScrollY(0.0F);
    tool_led_ = tool_leads;

    draw_sliders(draft);
    shader_section_.draw(draft, canvas.shader_status());
    if (tool_leads) {
        divider();
        tools.in_hand()->draw_section(draft);
    }
    divider();
    draw_view_section(draft);
    divider();
    draw_tools(draft, tools, switches);
    divider();
    draw_more_settings(draft, bookmark_name_);
    draw_times_section(canvas.times());
    const bool shows_scores = draw_error_section(draft, canvas.scores());
    draw_output_section(draft, switches.capture_size);
    draw_model_section(draft);
    return shows_scores;
}

bool Panel::draw(const Draft& draft, const std::string& shader_error, const Canvas& canvas,
                 const Toolbox& tools, Switches& switches) {
    const ImGuiStyle& style = ImGui::GetStyle();
    ImGui::SetNextWindowSize({static_cast<float>(width(tools, switches)), display_size().y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0F);
    begin_card("panel", glm::vec2(0.0F), glm::vec2(0.0F),
               ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();

    bool shows_scores = false;
    if (tools.panel_use() == PanelUse::Whole) {
        tools.in_hand()->draw_section(draft);
    } else {
        if (!is_built_in(*draft.setup.method)) draw_users_method(*draft.setup.method, shader_error);
        const float footer =
            ImGui::GetTextLineHeightWithSpacing() + ImGui::GetFrameHeightWithSpacing() + style.ItemSpacing.y;
        scrolling("sections", footer, [&] { shows_scores = draw_sections(draft, canvas, tools, switches); });
        ImGui::Separator();
        readout("AO time", ao_time_text(canvas.times()),
                "The passes that the frame would not have without AO.");
        draw_file_buttons(draft, switches.shows_keys);
    }
    ImGui::End();
    return shows_scores;
}

}  // namespace ssao::viewer
