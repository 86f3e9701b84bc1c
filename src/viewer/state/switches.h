#pragma once

#include <glm/vec2.hpp>
#include <optional>

namespace ssao::viewer {

/// The window's own choices. Unlike settings, they are neither saved nor undone.
struct Switches {
    bool shows_panel = true;
    bool shows_keys = false;
    bool shows_magnifier = false;
    bool offers_tour = false;
    bool shares_view = true;                 // side A follows B's view
    std::optional<glm::ivec2> capture_size;  // with none, pictures are saved at the window's
};

}  // namespace ssao::viewer
