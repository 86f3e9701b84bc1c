#include "render/kernel.h"

#include <gmock/gmock.h>

#include <glm/geometric.hpp>

namespace ssao::test {
namespace {

constexpr int kMany = 256;

double length_of(glm::vec4 point) { return glm::length(glm::vec3(point)); }

/// The mean of `measure` over the points.
template <class Measure>
double mean_of(const std::vector<glm::vec4>& points, const Measure& measure) {
    double sum = 0.0;
    for (const glm::vec4 point : points) sum += measure(point);
    return sum / static_cast<double>(points.size());
}

TEST(Kernel, ClusteredPointsKeepWithinTheirGrowingShell) {
    for (const int size : {1, 16, kMany}) {
        const std::vector<glm::vec4> points = clustered_kernel(size, size);
        ASSERT_EQ(std::ssize(points), size);
        for (int i = 0; i < size; ++i) {
            EXPECT_GT(points[i].z, 0.0F);
            EXPECT_LE(length_of(points[i]), 0.1 + 0.9 * i * i / (size * size));
        }
    }
}

// The mean of a uniform length times 0.1 + 0.9 t^2 is 1/2 x (0.1 + 0.9 / 3).
TEST(Kernel, ClusteredPointsAreAFifthOfTheRadiusLongOnAverage) {
    EXPECT_NEAR(mean_of(clustered_kernel(kMany, 1), length_of), 0.2, 0.025);
}

// Under a cosine-weighted density the mean direction is 2/3 of the normal.
TEST(Kernel, SpiralDirectionsAreCosineWeighted) {
    const std::vector<glm::vec4> points = spiral_kernel(kMany, 1);
    for (int axis = 0; axis < 3; ++axis)
        EXPECT_NEAR(mean_of(points, [&](glm::vec4 point) { return point[axis] / length_of(point); }),
                    axis == 2 ? 2.0 / 3.0 : 0.0, 0.01);
}

TEST(Kernel, RaysAreCosineWeightedUnitVectors) {
    const std::vector<glm::vec4> rays = ray_kernel(64, 1);
    for (const glm::vec4 ray : rays) EXPECT_NEAR(length_of(ray), 1.0, 1e-6);
    for (int axis = 0; axis < 3; ++axis)
        EXPECT_NEAR(mean_of(rays, [&](glm::vec4 ray) { return ray[axis]; }), axis == 2 ? 2.0 / 3.0 : 0.0,
                    0.015);
}

TEST(Kernel, SpiralLengthsTakeEveryStepOnceWhateverTheDirection) {
    for (const int size : {1, 7, 48, kMany}) {
        std::vector<int> steps(size);
        for (const glm::vec4 point : spiral_kernel(size, size)) {
            EXPECT_NEAR(point.w, length_of(point), 1e-6);
            ++steps.at(static_cast<std::size_t>(length_of(point) * size));
        }
        EXPECT_THAT(steps, testing::Each(1)) << size;
    }
    // Independent, so the mean height is the mean length times the mean cosine.
    EXPECT_NEAR(mean_of(spiral_kernel(kMany, 1), [](glm::vec4 point) { return point.z; }), 1.0 / 3.0, 0.01);
}

TEST(Kernel, SpherePointsBalanceAndReachOut) {
    const std::vector<glm::vec4> points = sphere_kernel(16, 3);
    glm::vec4 sum(0.0F);
    for (const glm::vec4 point : points) {
        EXPECT_LE(length_of(point), 1.0);
        sum += point;
    }
    EXPECT_EQ(sum, glm::vec4(0.0F));
    EXPECT_GT(mean_of(points, length_of), 0.3);
}

TEST(Kernel, ANoiseTileHoldsEveryStepOnceInEachChannel) {
    for (const int side : {1, 3, 4, 64}) {
        for (int channel = 0; channel < 4; ++channel) {
            std::vector<int> steps(static_cast<std::size_t>(side) * side);
            for (const glm::vec4 noise : noise_tile(side, 5).pixels)
                ++steps.at(static_cast<std::size_t>(static_cast<double>(noise[channel]) * side * side));
            EXPECT_THAT(steps, testing::Each(1)) << side;
        }
    }
}

}  // namespace
}  // namespace ssao::test
