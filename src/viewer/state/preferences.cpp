#include "viewer/state/preferences.h"

#include <algorithm>

#include "base/limits.h"
#include "settings/files/json.h"

namespace ssao::viewer {

void Preferences::add_recent_file(const fs::path& path) {
    std::error_code ignored;
    if (!fs::is_regular_file(path, ignored)) return;
    const std::string whole = utf8(fs::absolute(path, ignored).lexically_normal());
    std::erase(recent_files, whole);
    recent_files.insert(recent_files.begin(), whole);
    recent_files.resize(std::min(recent_files.size(), kRecentFiles));
}

Preferences read_preferences(const fs::path& path) {
    Preferences read;
    try {
        const Json json = parse_json(read_file(path, 1 << 20));
        read.has_offered_tour = json.value("tour-offered", false);
        read.ui_scale = static_cast<float>(std::clamp<double>(
            json.value("ui-scale", 1.0), Preferences::kLeastUiScale, Preferences::kMostUiScale));
        read.recent_files = json.value("recent-files", read.recent_files);
        read.recent_files.resize(std::min(read.recent_files.size(), Preferences::kRecentFiles));
        if (const std::optional<Value> size =
                try_parse_value({Kind::Size, 200.0, limits::kImageSide}, json.value("window-size", "")))
            read.window_size = std::get<glm::ivec2>(*size);
        return read;
    } catch (const std::exception&) {
        return read;
    }
}

void write_preferences(const Preferences& preferences, const fs::path& path) {
    Json json = {{"tour-offered", preferences.has_offered_tour},
                 {"ui-scale", preferences.ui_scale},
                 {"recent-files", preferences.recent_files}};
    if (preferences.window_size) json["window-size"] = to_text(*preferences.window_size);
    try {
        write_file(path, dump_json(json, 2) + "\n");
    } catch (const std::exception&) {
        return;  // as on a lab machine with a read-only home folder
    }
}

}  // namespace ssao::viewer
