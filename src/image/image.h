#pragma once

#include <algorithm>
#include <cstddef>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <vector>

namespace ssao {

/// Pixels in rows, the top row first.
template <class Pixel>
struct Image {
    glm::ivec2 size{0};
    std::vector<Pixel> pixels;

    Image() = default;
    explicit Image(glm::ivec2 extent, Pixel fill = Pixel{})
        : size(extent), pixels(static_cast<std::size_t>(extent.x) * extent.y, fill) {}

    Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * size.x + x]; }
    const Pixel& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * size.x + x]; }
    bool contains(glm::ivec2 p) const { return p.x >= 0 && p.y >= 0 && p.x < size.x && p.y < size.y; }
    /// OpenGL keeps the bottom row first.
    void flip_rows() {
        for (int y = 0; y < size.y / 2; ++y)
            std::swap_ranges(&at(0, y), &at(0, y) + size.x, &at(0, size.y - 1 - y));
    }
    bool operator==(const Image&) const = default;
};

using Color = glm::u8vec4;
using Picture = Image<Color>;  // as it is shown: sRGB, with alpha that is not multiplied in
using GreyImage = Image<float>;
using FloatImage = Image<glm::vec4>;

inline bool is_opaque(const Picture& picture) {
    return std::all_of(picture.pixels.begin(), picture.pixels.end(), [](Color c) { return c.a == 255; });
}

/// In pixels from the top left.
struct Rect {
    glm::ivec2 corner{0};
    glm::ivec2 size{0};
    bool operator==(const Rect&) const = default;
};

}  // namespace ssao
