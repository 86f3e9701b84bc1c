#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <memory>
#include <vector>

namespace ssao {

/// Tightly packed 8-bit texels. The first row is at v = 0, the bottom of the picture, and the texture
/// repeats.
struct TextureImage {
    glm::ivec2 size{0};
    int channels = 0;
    std::vector<std::uint8_t> texels;
};

using TexturePointer = std::shared_ptr<const TextureImage>;

/// Halves `image` until neither side is over `max_side`.
TextureImage shrink_to_fit(const TextureImage& image, int max_side);

}  // namespace ssao
