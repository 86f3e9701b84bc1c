#include "viewer/actions/open.h"

#include <iostream>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "viewer/actions/edit.h"

namespace ssao::viewer {
namespace {

std::string capture_note(glm::ivec2 size) {
    return fmt::format("Screenshots will be {}, not the window's size: see Output.", to_text(size));
}

/// Shows `lines`, and the warnings of whatever in the setup is not as in `before`.
void tell_with_warnings(Workspace& workspace, std::vector<std::string> lines, const Settings* before,
                        const Method* old_method) {
    const Setup& setup = workspace.document.setup();
    const std::size_t news = lines.size();
    const auto add = [&](const std::vector<std::string>& warnings, const char* place) {
        for (const std::string& warning : warnings) std::cerr << "warning: " << warning << '\n';
        if (!warnings.empty()) lines.push_back("Warning: " + warnings.front());
        if (warnings.size() > 1)
            lines.push_back(fmt::format("All {} warnings are {}.", warnings.size(), place));
    };
    if (before == nullptr || before->scene.path != setup.settings.scene.path)
        add(setup.stage().scene.warnings, "under More settings, Scene");
    if (old_method != setup.method.get()) add(workspace.canvas.shader_status().notes(), "under the sliders");
    if (!lines.empty()) workspace.notice.tell(join(lines, "\n"), lines.size() > news);
}

Task<> adopt(Workspace& workspace, Settings opened, const fs::path& path) {
    Settings before = workspace.document.draft();
    const MethodPointer old_method = workspace.document.setup().method;
    // A file states the size of the whole window, and the document has that of the picture beside the panel.
    const glm::ivec2 size = std::exchange(opened.size, std::exchange(before.size, workspace.window.size()));
    workspace.document.draft() = opened;
    co_await workspace.document.commit();

    workspace.preferences.add_recent_file(path);
    workspace.activity.zoom = {};

    std::vector<std::string> lines = {"Opened " + utf8(path.filename())};
    if (role_of(path) == FileRole::Shader) lines.front() += ". Saving the file reloads it.";
    if (const std::string dropped = dropped_work(before, opened); !dropped.empty())
        lines.push_back("This dropped " + dropped + ". Ctrl+Z goes back.");
    if (size != before.size || extension_of(path) == ".png") {
        workspace.switches.capture_size.reset();
        if (size != before.size && !workspace.window.adopt_size(size)) {
            workspace.switches.capture_size = size;
            lines.push_back(capture_note(size));
        }
    }
    if (opened.pinned && opened.pinned->settings.view != opened.view) workspace.switches.shares_view = false;
    tell_with_warnings(workspace, lines, &before, old_method.get());
}

}  // namespace

Task<> open_first(Workspace& workspace) {
    co_await workspace.document.commit();
    workspace.preferences.add_recent_file(path_from_utf8(workspace.draft.settings.scene.path));
    std::vector<std::string> lines;
    const std::optional<glm::ivec2> size = workspace.switches.capture_size;
    if (size && *size != Settings().size) lines.push_back(capture_note(*size));
    tell_with_warnings(workspace, lines, nullptr, nullptr);
}

void show_open_dialog(Workspace& workspace) {
    workspace.awaiting_scene.reset();
    workspace.dialog.show("Open a model, a settings file, a screenshot or a shader",
                          workspace.preferences.recent_files);
}

Task<> open_file(Workspace& workspace, fs::path path) {
    // The dialog closes only here and in back_out(), so these settings wait for just as long as it asks.
    workspace.dialog.hide();
    std::optional<Settings> awaiting = std::exchange(workspace.awaiting_scene, {});
    if (role_of(path) != FileRole::Shader || workspace.tools.asks(&Tool::borrows_settings))
        co_await put_down_tool(workspace);
    if (awaiting && role_of(path) == FileRole::Model) {
        awaiting->scene.path = utf8(path);
        co_return co_await adopt(workspace, *awaiting, path);
    }
    Settings current = workspace.document.draft();
    current.size = workspace.window.size();
    Settings opened = after_opening(current, path);
    if (role_of(path) == FileRole::Settings && opened.scene.path != current.scene.path &&
        scene_is_missing(opened)) {
        workspace.awaiting_scene = opened;
        workspace.dialog.show("Where is " + scene_name(opened) + " now? Pick it, or drop it on the window.");
        throw Error("{}: its scene has moved: there is no {}", utf8(path.filename()), opened.scene.path);
    }
    co_await adopt(workspace, opened, path);
}

void reload_shader(Workspace& workspace) {
    const MethodPointer old_method = workspace.document.setup().method;
    workspace.document.reload_shader();
    const Settings& settings = workspace.document.draft();
    tell_with_warnings(workspace, {"Reloaded " + to_label(settings.occlusion.method)}, &settings,
                       old_method.get());
}

}  // namespace ssao::viewer
