#pragma once

#include "image/image.h"

// What a diagram and its key draw alike.
namespace ssao {

// Widths and radii, in lines of text.
constexpr float kHairline = 0.06F;
constexpr float kGeometryWidth = 0.09F;
constexpr float kProfileWidth = 0.3F;
constexpr float kTruthWidth = 0.22F;
constexpr float kMarkRadius = 0.21F;
constexpr float kFaintMarkRadius = 0.13F;
constexpr float kFaint = 0.4F;  // the opacity of what is beside the plane
constexpr float kWedge = 0.3F;  // and of blocked angles

inline Color faded(Color color, float opacity) { return {color.r, color.g, color.b, 255.0F * opacity}; }

}  // namespace ssao
