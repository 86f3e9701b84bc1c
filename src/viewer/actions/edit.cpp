#include "viewer/actions/edit.h"

#include <fmt/format.h>

#include "base/text.h"
#include "settings/assign.h"

namespace ssao::viewer {
namespace {

/// Such as "radius and camera".
std::string changes_between(const Settings& before, const Setup& now) {
    const Settings& after = now.settings;
    if (before.scene.path != after.scene.path) return "scene";
    if (before.preset != after.preset) return "preset";
    if (before.occlusion.method != after.occlusion.method) return "method";
    std::vector<std::string> names;
    for (const auto& [option, value] : differences(after, before, *now.method)) {
        const bool is_camera = option->name == "eye" || option->name == "target";
        const std::string name = is_camera ? "camera" : replace_all(option->name, "-", " ");
        if (names.empty() || names.back() != name) names.push_back(name);
    }
    if (before.pinned != after.pinned && names.empty()) names.emplace_back("side A");
    return names.size() > 3 ? fmt::format("{} settings", names.size()) : join(names, ", ");
}

Task<> travel(Workspace& workspace, Travel way) {
    if (workspace.tools.asks(&Tool::borrows_settings)) co_return co_await put_down_tool(workspace);
    const Settings before = workspace.document.draft();
    const bool is_undo = way == Travel::Undo;
    const bool has_moved = co_await workspace.document.travel(way);
    if (!has_moved) co_return workspace.notice.tell(is_undo ? "Nothing to undo" : "Nothing to redo");
    workspace.notice.tell((is_undo ? "Undone: " : "Redone: ") +
                          changes_between(before, workspace.document.setup()));
}

}  // namespace

Task<> undo(Workspace& workspace) { return travel(workspace, Travel::Undo); }
Task<> redo(Workspace& workspace) { return travel(workspace, Travel::Redo); }

void draw_at_rest(Workspace& workspace) {
    Activity still = workspace.activity;
    still.moves_camera = still.drags_control = still.reads_times = false;
    still.reads_pixels = true;
    workspace.canvas.draw(workspace.document, still);
}

Task<> toggle_tool(Workspace& workspace, Tool& tool) {
    const bool was_in_hand = workspace.tools.in_hand() == &tool;
    co_await put_down_tool(workspace);
    if (was_in_hand) co_return;
    workspace.document.end_step();
    workspace.switches.offers_tour = false;
    workspace.tools.pick_up(tool, workspace.draft);
}

Task<> put_down_tool(Workspace& workspace) {
    workspace.tools.put_down(workspace.draft);
    co_await workspace.document.commit();
}

void click_with_tool(Workspace& workspace, glm::vec2 point) {
    Tool* tool = workspace.tools.in_hand();
    if (tool == nullptr) return;
    draw_at_rest(workspace);
    tool->click(workspace.draft, workspace.canvas, point);
}

Task<> back_out(Workspace& workspace) {
    Switches& switches = workspace.switches;
    if (workspace.dialog.is_showing()) {
        workspace.dialog.hide();
        workspace.awaiting_scene.reset();
    } else if (switches.shows_keys) {
        switches.shows_keys = false;
    } else if (workspace.activity.zoom.factor > 1 && !workspace.tools.asks(&Tool::borrows_settings)) {
        workspace.activity.zoom = {};
    } else {
        co_await put_down_tool(workspace);
        switches.shows_magnifier = false;
    }
    workspace.notice.dismiss();
    switches.offers_tour = false;
}

}  // namespace ssao::viewer
