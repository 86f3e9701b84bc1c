#pragma once

#include <optional>
#include <string>
#include <vector>

#include "viewer/state/draft.h"
#include "viewer/state/opening.h"

namespace ssao::viewer {

/// Picks a file or a built-in scene. GLFW has no dialog of the system's to offer.
class OpenDialog {
public:
    void show(const std::string& title, const std::vector<std::string>& recent_files = {});
    void hide() { is_showing_ = false; }
    bool is_showing() const { return is_showing_; }

    /// It stays until the request that it posts hides it. `left` is where the room beside the panel begins.
    void draw(const Draft& draft, float left);

private:
    void enter(const fs::path& folder);
    bool passes_filter(const FolderEntry& entry) const;
    /// Between frames: enters a folder, or opens a file.
    Task<> choose(const fs::path& path, Workspace& workspace);
    /// Part of a name will do, if only one entry has it.
    fs::path typed_path() const;
    std::optional<fs::path> draw_entries(float height);

    bool is_showing_ = false;
    std::optional<fs::path> sponza_;  // if it is in the cache
    bool wants_focus_ = false;
    bool is_second_click_ = false;
    std::string title_;
    std::vector<fs::path> recent_;  // those that are still there
    fs::path folder_;
    std::vector<FolderEntry> entries_;
    std::string problem_;
    std::string typed_;
};

}  // namespace ssao::viewer
