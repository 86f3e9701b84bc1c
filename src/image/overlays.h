#pragma once

#include <glm/vec3.hpp>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "image/drawing.h"

namespace ssao {

/// The error view runs from blue (too dark) through white to orange (too bright), which people with any
/// common colour blindness can tell apart. The colours are sRGB.
constexpr glm::vec3 kTooDarkColor{0.05F, 0.28F, 0.68F};
constexpr glm::vec3 kTooBrightColor{0.85F, 0.36F, 0.0F};

/// A text height that suits labels on a picture of this size.
int overlay_text_height(glm::ivec2 picture_size);

/// A colour bar that says which values a view's colours stand for.
struct ColorKey {
    std::vector<glm::vec3> ramp;  // two or more sRGB colours, at even steps
    std::string low;              // the labels under its left end, its middle and its right end
    std::string middle;
    std::string high;
    bool operator==(const ColorKey&) const = default;
};

/// The keys one above another. The text is made smaller if that is needed to keep within `max_width`.
Picture color_key_picture(std::span<const ColorKey> keys, int text_height, int max_width,
                          Color paper = kWhite);

/// Puts them at the bottom right, unless the picture is too small to give up the room.
void draw_color_keys(Picture& picture, std::span<const ColorKey> keys);

enum class Corner { TopLeft, TopRight };

/// White text on a dark plate, at most `max_width` wide.
void draw_corner_label(Picture& picture, Corner corner, std::string_view text, int max_width);

}  // namespace ssao
