#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/files.h"

namespace ssao::viewer {

/// What the window remembers from one run to the next. Settings are not among it, so that a class starts
/// alike.
struct Preferences {
    static constexpr float kLeastUiScale = 0.75F;
    static constexpr float kMostUiScale = 3.0F;
    static constexpr std::size_t kRecentFiles = 5;

    std::optional<glm::ivec2> window_size;  // none until the user resizes the window
    float ui_scale = 1.0F;                  // on top of the display's own
    std::vector<std::string> recent_files;  // absolute, the latest first
    bool has_offered_tour = false;

    /// Does nothing for what is not a file, such as the name of a built-in scene.
    void add_recent_file(const fs::path& path);
    bool operator==(const Preferences&) const = default;
};

// Neither throws: the window works as well without the file. What cannot be read keeps its default.
Preferences read_preferences(const fs::path& path);
void write_preferences(const Preferences& preferences, const fs::path& path);

}  // namespace ssao::viewer
