#include "viewer/shortcuts.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "viewer/actions/edit.h"
#include "viewer/actions/open.h"
#include "viewer/actions/study.h"
#include "viewer/tools/compare/pinning.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

using Edit = void (*)(const Draft&);
using Action = void (*)(Workspace&);
using Job = Task<> (*)(Workspace&);
using Switch = bool Switches::*;

struct Shortcut {
    const char* name;  // null if the line before lists it
    const char* help;
    KeyPress press;
    std::variant<std::monostate, Edit, Action, Job, Switch> effect;  // those without are only listed here
};

void quit(Workspace& workspace) { workspace.window.close(); }
void toggle_full_screen(Workspace& workspace) { workspace.window.toggle_full_screen(); }

template <int kQuarters>
void scale_interface(Workspace& workspace) {
    // From what is on screen, which is less than was asked for if there is no room.
    const float quarters = std::round(4.0F * workspace.window.ui_scale()) + kQuarters;
    workspace.preferences.ui_scale =
        kQuarters == 0 ? 1.0F
                       : std::clamp(quarters / 4.0F, Preferences::kLeastUiScale, Preferences::kMostUiScale);
}

/// About the pointer, or else about the middle.
template <int kSteps>
void zoom_picture(Workspace& workspace) {
    const Canvas& canvas = workspace.canvas;
    glm::vec2 point = from_im(ImGui::GetIO().MousePos);
    const Strip* strip = canvas.strip_at(point.x);
    const Rect viewport = strip != nullptr ? strip->viewport : canvas.area();
    if (strip == nullptr) point = glm::vec2(viewport.corner) + glm::vec2(viewport.size) / 2.0F;
    if (!canvas.strips().empty()) workspace.activity.zoom.step(kSteps, point, viewport, canvas.size());
}

void frame_scene(const Draft& draft) { draft.settings.camera = {.fov = draft.settings.camera.fov}; }
void compare_sides(const Draft& draft) { toggle_comparison(draft.settings); }
void pin_settings(const Draft& draft) { choose_side_a(draft.settings, draft.setup.method, SideA::Current); }
void flip_comparison(const Draft& draft) { flip_sides(draft.settings); }

constexpr auto kViewShortcuts = std::to_array<Shortcut>({
    {"Left drag", "Orbit"},
    {"Double click", "Set what it orbits"},
    {"Middle or Shift drag", "Pan"},
    {"Wheel", "Zoom to the pointer"},
    {"Right drag", "Look around"},
    {"W A S D, Q E", "Fly; Shift is faster"},
    {"Home", "Frame the scene", {GLFW_KEY_HOME}, &frame_scene},
    {"Space", "AO off while held"},
    {"1 to 9, 0", "Pick the view"},
    {"Right click", "Type a slider's value"},
    {"Tab", "Hide the panel", {GLFW_KEY_TAB}, &Switches::shows_panel},
    {"F11", "Full screen", {GLFW_KEY_F11}, &toggle_full_screen},
    {"Ctrl and +, −, 0", "Size of the interface", {GLFW_KEY_EQUAL, true}, &scale_interface<1>},
    {nullptr, nullptr, {GLFW_KEY_MINUS, true}, &scale_interface<-1>},
    {nullptr, nullptr, {GLFW_KEY_0, true}, &scale_interface<0>},
    {"H or F1", "List the keys", {GLFW_KEY_H}, &Switches::shows_keys},
    {"Esc", "Close or cancel", {GLFW_KEY_ESCAPE}, &back_out},
    {"Ctrl+Q", "Quit", {GLFW_KEY_Q, true}, &quit},
});

constexpr auto kWorkShortcuts = std::to_array<Shortcut>({
    {"M", "Magnify", {GLFW_KEY_M}, &Switches::shows_magnifier},
    {"+, −, Ctrl+wheel", "Zoom in on the pixels", {GLFW_KEY_EQUAL}, &zoom_picture<1>},
    {nullptr, nullptr, {GLFW_KEY_MINUS}, &zoom_picture<-1>},
    {"C", "Compare A with B", {GLFW_KEY_C}, &compare_sides},
    {"K", "Pin these settings as A", {GLFW_KEY_K}, &pin_settings},
    {"F", "Flip between A and B", {GLFW_KEY_F}, &flip_comparison},
    {"Ctrl+Z", "Undo", {GLFW_KEY_Z, true}, &undo},
    {"Ctrl+Y", "Redo", {GLFW_KEY_Y, true}, &redo},
    {"F12", "Save a screenshot", {GLFW_KEY_F12}, &save_screenshot},
    {"Ctrl+S", "Save the settings", {GLFW_KEY_S, true}, &save_settings},
    {"Ctrl+C", "Copy as command line", {GLFW_KEY_C, true}, &copy_command_line},
    {"Ctrl+O", "Open, or drop a file here", {GLFW_KEY_O, true}, &show_open_dialog},
});

/// The key that the tables list for one that has the same effect.
KeyPress usual_key(KeyPress press) {
    if (press.key == GLFW_KEY_F1) return {GLFW_KEY_H};
    if (press == KeyPress{GLFW_KEY_Z, true, true}) return {GLFW_KEY_Y, true};
    if (press.key >= GLFW_KEY_KP_0 && press.key <= GLFW_KEY_KP_9)
        return {press.key - GLFW_KEY_KP_0 + GLFW_KEY_0, press.with_control};
    return {press.key, press.with_control};
}

using KeyColumn = std::vector<std::pair<std::string, const char*>>;

void draw_key_column(KeyColumn lines, std::span<const Shortcut> shortcuts) {
    for (const Shortcut& shortcut : shortcuts)
        if (shortcut.name != nullptr) lines.emplace_back(shortcut.name, shortcut.help);
    ImGui::BeginGroup();
    for (const auto& line : lines)
        ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kBrightAccentColor), "%s", line.first.c_str());
    ImGui::EndGroup();
    ImGui::SameLine(0.0F, em(0.8F));
    ImGui::BeginGroup();
    for (const auto& line : lines) draw_text(line.second);
    ImGui::EndGroup();
}

}  // namespace

void run_shortcut(KeyPress press, const Draft& draft, Switches& switches, const Toolbox& tools) {
    press = usual_key(press);
    if (press.key >= GLFW_KEY_0 && press.key <= GLFW_KEY_9 && !press.with_control)
        draft.settings.view = static_cast<View>((press.key - GLFW_KEY_0 + 9) % 10);
    for (const std::unique_ptr<Tool>& tool : tools.all())
        if (press == KeyPress{tool->label().key})
            draft.post([&tool](Workspace& workspace) { return toggle_tool(workspace, *tool); });

    const auto run_from = [&](std::span<const Shortcut> shortcuts) {
        for (const Shortcut& shortcut : shortcuts) {
            if (shortcut.press != press) continue;
            if (const Edit* edit = std::get_if<Edit>(&shortcut.effect)) (*edit)(draft);
            if (const Action* action = std::get_if<Action>(&shortcut.effect)) draft.post(*action);
            if (const Job* job = std::get_if<Job>(&shortcut.effect)) draft.post(*job);
            if (const Switch* which = std::get_if<Switch>(&shortcut.effect))
                switches.*(*which) = !(switches.*(*which));
        }
    };
    run_from(kViewShortcuts);
    run_from(kWorkShortcuts);
}

bool draw_key_list(const Toolbox& tools, float left) {
    KeyColumn tool_keys;
    for (const std::unique_ptr<Tool>& tool : tools.all())
        tool_keys.emplace_back(std::string(1, tool->label().key), tool->label().summary);

    ImGui::SetNextWindowSizeConstraints({0.0F, 0.0F}, im(display_size()));
    begin_card("keys", middle_of_room(left, em(40)), glm::vec2(0.5F));
    draw_key_column({}, kViewShortcuts);
    ImGui::SameLine(0.0F, em(2));
    draw_key_column(tool_keys, kWorkShortcuts);
    ImGui::Spacing();
    const bool is_closed = ImGui::Button("Close");
    ImGui::End();
    return !is_closed;
}

}  // namespace ssao::viewer
