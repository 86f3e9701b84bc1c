#pragma once

#include <glm/vec3.hpp>
#include <string_view>

#include "image/drawing.h"

namespace ssao {

/// The error view runs from blue (too dark) through white to orange (too bright), which people with any
/// common colour blindness can tell apart. The colours are sRGB, and are reached at an error of kErrorRange.
constexpr glm::vec3 kTooDarkColor{0.05F, 0.28F, 0.68F};
constexpr glm::vec3 kTooBrightColor{0.85F, 0.36F, 0.0F};
constexpr float kErrorRange = 0.4F;

/// A text height that suits labels on a picture of this size.
int overlay_text_height(glm::ivec2 picture_size);

Picture error_legend(int text_height, Color paper = kWhite);

/// Puts the legend at the bottom right, unless the picture is too small to give up the room.
void draw_error_legend(Picture& picture);

enum class Corner { TopLeft, TopRight };

/// White text on a dark plate, at most `max_width` wide.
void draw_corner_label(Picture& picture, Corner corner, std::string_view text, int max_width);

}  // namespace ssao
