#pragma once

#include <algorithm>

#include "base/random.h"
#include "image/image.h"

namespace ssao::test {

/// Opaque, and unlike any other picture or any part of itself.
inline Picture noise_picture(glm::ivec2 size, std::uint32_t seed = 0) {
    Picture picture(size);
    std::uint32_t counter = scramble(seed + 1);
    for (Color& pixel : picture.pixels) {
        const std::uint32_t bits = scramble(++counter);
        pixel = Color(bits, bits >> 8, bits >> 16, 255);
    }
    return picture;
}

/// The smallest rectangle that holds every pixel that is not `background`.
inline Rect inked_area(const Picture& picture, Color background) {
    glm::ivec2 low = picture.size;
    glm::ivec2 high(0);
    for (int y = 0; y < picture.size.y; ++y) {
        for (int x = 0; x < picture.size.x; ++x) {
            if (picture.at(x, y) == background) continue;
            low = {std::min(low.x, x), std::min(low.y, y)};
            high = {std::max(high.x, x + 1), std::max(high.y, y + 1)};
        }
    }
    return high.x > 0 ? Rect{low, high - low} : Rect{};
}

}  // namespace ssao::test
