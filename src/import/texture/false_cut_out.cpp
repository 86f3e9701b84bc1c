#include "import/texture/texture_maps.h"

#include <algorithm>
#include <cstdlib>
#include <glm/common.hpp>

namespace ssao {
namespace {

int first_channel_at(const TextureImage& image, glm::ivec2 texel) {
    texel %= image.size;
    return image.texels[(static_cast<std::size_t>(texel.y) * image.size.x + texel.x) * image.channels];
}

bool is_wholly_cut(const TextureImage& mask, glm::vec2 a, glm::vec2 b, glm::vec2 c) {
    constexpr int kSteps = 6;
    for (int i = 0; i <= kSteps; ++i) {
        for (int j = 0; i + j <= kSteps; ++j) {
            const glm::dvec2 uv = (glm::dvec2(a) * (i + 0.5) + glm::dvec2(b) * (j + 0.5) +
                                   glm::dvec2(c) * (kSteps - i - j + 0.5)) /
                                  (kSteps + 1.5);
            if (first_channel_at(mask, glm::fract(uv) * glm::dvec2(mask.size)) >= 128) return false;
        }
    }
    return true;
}

/// A leaf's card is trimmed to the leaf, so few of its triangles vanish altogether.
bool hides_many_triangles(const Part& part, std::span<const Vertex> vertices) {
    const std::size_t step = 3 * (part.indices.size() / 3000 + 1);
    int seen = 0;
    int hidden = 0;
    for (std::size_t i = 0; i < part.indices.size(); i += step, ++seen) {
        const auto uv = [&](std::size_t corner) { return vertices[part.indices[i + corner]].uv; };
        hidden += is_wholly_cut(*part.material.mask, uv(0), uv(1), uv(2)) ? 1 : 0;
    }
    return hidden >= 8 && 5 * hidden > seen;
}

/// Around a leaf lies a flat colour, or streaks of the leaf's edge: neither changes along both axes.
bool hides_painted_detail(const TextureImage& color, const TextureImage& mask) {
    const glm::ivec2 step = color.size / 128 + 1;
    glm::dvec2 detail(0.0);  // x where it is cut out, y where it is kept
    glm::dvec2 count(0.0);
    for (int y = 0; y < color.size.y; y += step.y) {
        for (int x = 0; x < color.size.x; x += step.x) {
            const auto change = [&](int right, int up) {
                return std::abs(first_channel_at(color, {x + right, y + up}) -
                                first_channel_at(color, {x, y}));
            };
            const int side = first_channel_at(mask, {x, y}) < 128 ? 0 : 1;
            detail[side] += std::min(change(1, 0), change(0, 1)) > 0 ? 1.0 : 0.0;
            count[side] += 1.0;
        }
    }
    return detail.x > 0.0 && detail.x * count.y >= 0.25 * detail.y * count.x;
}

}  // namespace

bool is_false_cut_out(const Part& part, std::span<const Vertex> vertices) {
    return hides_many_triangles(part, vertices) &&
           hides_painted_detail(*part.material.diffuse_map, *part.material.mask);
}

}  // namespace ssao
