#include "scene/texture.h"

#include <algorithm>
#include <cstddef>

namespace ssao {
namespace {

/// Each new texel is the mean of the old ones that it covers, so an odd side loses no row.
TextureImage halved_texture(const TextureImage& image) {
    TextureImage half{.size = {std::max(image.size.x / 2, 1), std::max(image.size.y / 2, 1)},
                      .channels = image.channels};
    half.texels.reserve(static_cast<std::size_t>(half.size.x) * half.size.y * half.channels);
    for (int y = 0; y < half.size.y; ++y) {
        const int top = y + 1 == half.size.y ? image.size.y : 2 * y + 2;
        for (int x = 0; x < half.size.x; ++x) {
            const int right = x + 1 == half.size.x ? image.size.x : 2 * x + 2;
            const int count = (top - 2 * y) * (right - 2 * x);
            for (int channel = 0; channel < image.channels; ++channel) {
                int sum = count / 2;
                for (int row = 2 * y; row < top; ++row) {
                    const std::size_t start = static_cast<std::size_t>(row) * image.size.x;
                    for (int column = 2 * x; column < right; ++column)
                        sum += image.texels[(start + column) * image.channels + channel];
                }
                half.texels.push_back(static_cast<std::uint8_t>(sum / count));
            }
        }
    }
    return half;
}

}  // namespace

TextureImage shrink_to_fit(const TextureImage& image, int max_side) {
    const auto fits = [&](glm::ivec2 size) { return std::max(size.x, size.y) <= std::max(max_side, 1); };
    if (fits(image.size)) return image;
    TextureImage smaller = halved_texture(image);
    while (!fits(smaller.size)) smaller = halved_texture(smaller);
    return smaller;
}

}  // namespace ssao
