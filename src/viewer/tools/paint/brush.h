#pragma once

#include <array>
#include <optional>

#include "study/frame/setup.h"

namespace ssao::viewer {

/// In sRGB.
constexpr std::array<glm::dvec3, 7> kPaintColors = {{{0.95, 0.12, 0.25},
                                                     {0.1, 0.55, 1.0},
                                                     {1.0, 0.82, 0.05},
                                                     {0.15, 0.8, 0.3},
                                                     {0.95, 0.2, 0.75},
                                                     {1.0, 0.5, 0.05},
                                                     {0.55, 0.25, 0.95}}};

/// What the next shot of paint will be like.
struct Brush {
    std::optional<glm::dvec3> color;  // with none, each shot takes the next of kPaintColors
    std::optional<double> radius;     // with none, it follows the scene's size

    glm::dvec3 next_color(const PaintSettings& paint) const;
    double radius_in(const Stage& stage) const;
};

/// Adds a shot from the eye through a point of the setup's picture. Throws an Error at the limit.
void fire(PaintSettings& paint, const Brush& brush, const Setup& setup, glm::vec2 point);

void undo_shot(PaintSettings& paint);

}  // namespace ssao::viewer
