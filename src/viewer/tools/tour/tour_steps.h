#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "settings/settings.h"
#include "study/explain/diagram.h"
#include "viewer/tools/tour/shader_excerpt.h"

namespace ssao::viewer {

struct TourStep {
    std::string_view title;
    std::string_view text;
    std::string_view control;  // the one option that it offers
    std::string_view camera;   // in the built-in room; with none, the step shows the user's own scene
    std::string_view options;  // NAME=VALUE words, like `camera` and `side_a`
    std::string_view side_a;   // what differs on the left: usually the fault that this step cures
    std::vector<std::string_view> labels;  // of the left and the right side
    int zoom = 1;
    std::optional<DiagramDetail> diagram;
    std::vector<ShaderExcerpt> code;
};

std::span<const TourStep> tour_steps();

/// The point of the room that the diagrams start at: on the floor, near a wall.
constexpr glm::vec3 kTourPoint(2.8F, 0.0F, 2.1F);

/// The default method as the step wants it, at the size of `own`.
Settings settings_for(const TourStep& step, const Settings& own);

}  // namespace ssao::viewer
