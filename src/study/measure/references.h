#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "base/files.h"
#include "study/studio.h"

// For work on more scenes and views than a studio keeps.
namespace ssao {

/// A setup for each of the settings. Those that name one scene share it, so each is loaded once.
Task<std::vector<Setup>> set_up_all(Studio& studio, std::span<const Settings> settings);

/// The references that scores are taken against. Each is traced once, however many there are.
class References {
public:
    /// With a `cache` folder, they also last from one run to the next.
    explicit References(Studio& studio, fs::path cache = {}) : studio_(studio), cache_(std::move(cache)) {}

    /// Throws if no surface is in sight, since any method would be fast and score perfectly.
    void require_surface(const Setup& setup, std::string_view view_name = {});

    /// It requires a surface. The studio gets it too.
    Task<const GreyImage*> of(const Setup& setup, std::string_view view_name = {});

private:
    struct Held {
        ReferenceKey key;
        int rays = 0;
        std::shared_ptr<const GreyImage> image;
    };

    Task<std::shared_ptr<const GreyImage>> read_or_trace(const Setup& setup);

    Studio& studio_;
    fs::path cache_;
    std::vector<ReferenceKey> with_surface_;
    std::vector<Held> held_;
};

}  // namespace ssao
