#include "viewer/state/opening.h"

#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "import/load_model.h"
#include "settings/files/saved_paths.h"
#include "settings/files/settings_file.h"
#include "settings/presets.h"

namespace ssao::viewer {
namespace {

/// Drops all that was measured in the old scene's units or placed in its space.
Settings moved_to_scene(Settings settings, const std::string& path) {
    settings.scene = {.path = path};
    settings.camera = {};
    settings.occlusion.radius.reset();
    settings.occlusion.bias.reset();
    settings.lighting.exposure.reset();
    settings.range.depth_min.reset();
    settings.range.depth_max.reset();
    settings.paint.shots.clear();
    settings.bookmarks.clear();
    if (settings.pinned)
        settings.pinned = pin(moved_to_scene(settings.pinned->settings, path), settings.pinned->method);
    return settings;
}

bool is_same_scene(const std::string& a, const std::string& b) {
    std::error_code ignored;
    return a == b || fs::equivalent(path_from_utf8(a), path_from_utf8(b), ignored);
}

Settings with_settings_file(const Settings& current, const fs::path& path) {
    Settings loaded = current;
    load_settings(loaded, path);
    if (is_same_scene(loaded.scene.path, current.scene.path)) {
        loaded.scene.path = current.scene.path;  // another spelling would load it again
    } else {
        loaded = moved_to_scene(current, loaded.scene.path);
        load_settings(loaded, path);
    }
    if (extension_of(path) == ".png") {
        // A picture should not decide where this window saves, nor stop it tracing by having needed no rays.
        loaded.screenshot_dir = current.screenshot_dir;
        if (loaded.reference_rays == 0) loaded.reference_rays = current.reference_rays;
    }
    return loaded;
}

bool can_open(const fs::path& path) {
    const auto models = model_extensions();
    return role_of(path) != FileRole::Model ||
           std::find(models.begin(), models.end(), extension_of(path)) != models.end();
}

}  // namespace

Settings after_opening(Settings settings, const fs::path& path) {
    const FileRole role = role_of(path);
    if (role == FileRole::Settings) return with_settings_file(settings, path);
    if (role == FileRole::Shader) {
        choose_method(settings, utf8(path));
    } else if (!is_same_scene(utf8(path), settings.scene.path)) {
        return moved_to_scene(std::move(settings), utf8(path));
    }
    return settings;
}

std::string dropped_work(const Settings& before, const Settings& after) {
    const auto lost =
        std::count_if(before.bookmarks.begin(), before.bookmarks.end(), [&](const Bookmark& one) {
            return std::find(after.bookmarks.begin(), after.bookmarks.end(), one) == after.bookmarks.end();
        });
    std::vector<std::string> parts;
    if (lost > 0) parts.push_back(fmt::format("{} bookmark{}", lost, lost == 1 ? "" : "s"));
    if (after.paint.shots.empty() && !before.paint.shots.empty()) parts.emplace_back("the paint");
    return join(parts, " and ");
}

fs::path pasted_path(std::string_view text) {
    text = trim(text);
    if (text.size() >= 2 && text.front() == text.back() && (text.front() == '"' || text.front() == '\''))
        text = text.substr(1, text.size() - 2);
    return expand_home(text);
}

bool scene_is_missing(const Settings& settings) {
    const fs::path path = path_from_utf8(settings.scene.path);
    std::error_code ignored;
    return path.has_extension() && !fs::exists(path, ignored);
}

std::string scene_name(const Settings& settings) {
    return utf8(path_from_utf8(settings.scene.path).filename());
}

std::vector<FolderEntry> list_folder(const fs::path& folder) {
    std::error_code error;
    const fs::directory_iterator files(folder, error);
    if (error) throw Error("{}: {}", utf8(folder), error.message());

    std::vector<FolderEntry> entries;
    for (const fs::directory_entry& file : files) {
        FolderEntry entry{utf8(file.path().filename()), file.is_directory(error)};
        if (!entry.name.starts_with('.') && (entry.is_folder || can_open(file.path())))
            entries.push_back(std::move(entry));
    }
    std::sort(entries.begin(), entries.end(), [](const FolderEntry& a, const FolderEntry& b) {
        return a.is_folder != b.is_folder ? a.is_folder : lower(a.name) < lower(b.name);
    });
    return entries;
}

}  // namespace ssao::viewer
