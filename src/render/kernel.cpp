#include "render/kernel.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>
#include <numbers>
#include <numeric>

#include "base/random.h"

namespace ssao {
namespace {

Random random_for(int seed, int frame) { return Random(scramble(seed) + frame); }

/// Braces, unlike a function's arguments, are evaluated in order.
glm::vec3 random_in_box(Random& random, float lowest_z) {
    return glm::vec3{random.uniform(-1.0F), random.uniform(-1.0F), random.uniform(lowest_z)};
}

/// For each of `count` items, its rank when they are sorted by `key`.
template <class Key>
std::vector<int> ranks_by(int count, const Key& key) {
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return key(a) < key(b); });
    std::vector<int> ranks(count);
    for (int place = 0; place < count; ++place) ranks[order[place]] = place;
    return ranks;
}

/// Bayer's ordered dither, in which neighbours differ as much as they can.
std::uint32_t bayer_key(int x, int y) {
    std::uint32_t key = 0;
    for (int bit = 0; bit < 3; ++bit) key = key << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return key;
}

/// Malley's method: points spread evenly on a disc, lifted to the hemisphere, are cosine-weighted. These lie
/// on a golden-angle spiral that begins at `start` turns.
glm::dvec3 spiral_direction(int i, int count, double start) {
    const double area = (i + 0.5) / count;
    const double angle = 2.0 * std::numbers::pi * (start + i * 0.6180339887);
    return {std::sqrt(area) * std::cos(angle), std::sqrt(area) * std::sin(angle), std::sqrt(1.0 - area)};
}

}  // namespace

std::vector<glm::vec4> clustered_kernel(int size, int seed, int frame) {
    Random random = random_for(seed, frame);
    std::vector<glm::vec4> points;
    for (int i = 0; i < size; ++i) {
        const glm::vec3 direction = glm::normalize(random_in_box(random, 1e-6F));
        const float share = static_cast<float>(i) / static_cast<float>(size);
        points.emplace_back(direction * random.uniform() * (0.1F + 0.9F * share * share), 0.0F);
    }
    return points;
}

std::vector<glm::vec4> ray_kernel(int rays, int seed, int frame) {
    Random random = random_for(seed, frame);
    const glm::dvec2 start{random.uniform(), random.uniform()};
    std::vector<glm::vec4> kernel(rays);
    for (int i = 0; i < rays; ++i)
        kernel[i] = {spiral_direction(i, rays, start.y), glm::fract(start.x + i * 0.7548776662)};
    return kernel;
}

std::vector<glm::vec4> spiral_kernel(int size, int seed, int frame) {
    Random random = random_for(seed, frame);
    const glm::dvec2 start{random.uniform(), random.uniform()};
    // Another irrational step than the spiral's, so that a point's length has nothing to do with its
    // direction.
    const std::vector<int> steps =
        ranks_by(size, [&](int i) { return glm::fract(start.x + i * 0.4142135624); });

    std::vector<glm::vec4> points;
    for (int i = 0; i < size; ++i) {
        const double length = (steps[i] + 0.5) / size;
        points.emplace_back(spiral_direction(i, size, start.y) * length, length);
    }
    return points;
}

std::vector<glm::vec4> sphere_kernel(int size, int seed, int frame) {
    Random random = random_for(seed, frame);
    std::vector<glm::vec4> points;
    while (std::ssize(points) < size) {
        const glm::vec3 point = random_in_box(random, -1.0F);
        if (glm::length(point) > 1.0F) continue;
        // In opposite pairs, so that any plane through the centre has just half of them behind it.
        points.emplace_back(point, 0.0F);
        points.emplace_back(-point, 0.0F);
    }
    points.resize(size);
    return points;
}

FloatImage noise_tile(int size, int seed, int frame) {
    const int side = std::max(size, 1);
    const int count = side * side;

    // A tile small enough to be blurred away is ordered. A larger one is shuffled, and looks like noise.
    const bool is_ordered = side <= 8 && std::has_single_bit(static_cast<unsigned>(side));
    const std::vector<int> places = ranks_by(count, [&](int i) {
        return is_ordered ? bayer_key(i % side, i / side) : scramble(scramble(seed) + i);
    });

    // A low-discrepancy sequence: irrational steps fill a cube evenly, across the tile and over the frames.
    constexpr glm::dvec4 kTileSteps(0.0, 0.6180339887, 0.7548776662, 0.5698402910);
    constexpr glm::dvec4 kFrameSteps(0.6180339887, 0.4142135624, 0.3027756377, 0.2360679775);
    FloatImage tile({side, side});
    for (int channel = 0; channel < 4; ++channel) {
        const std::vector<int> values =
            ranks_by(count, [&](int i) { return glm::fract(i * kTileSteps[channel]); });
        for (int i = 0; i < count; ++i) {
            const double value = (values[(places[i] + seed) % count] + 0.5) / count;
            tile.pixels[i][channel] = static_cast<float>(glm::fract(value + frame * kFrameSteps[channel]));
        }
    }
    return tile;
}

}  // namespace ssao
