#include "render/kernel.h"

#include <gmock/gmock.h>

#include <glm/geometric.hpp>

namespace ssao::test {
namespace {

TEST(Kernel, HemispherePointsKeepWithinTheirGrowingShell) {
    for (const int size : {1, 16, 256}) {
        const std::vector<glm::vec4> points = hemisphere_kernel(size, size);
        ASSERT_EQ(std::ssize(points), size);
        for (int i = 0; i < size; ++i) {
            EXPECT_GE(points[i].z, 0.0F);
            EXPECT_LE(glm::length(points[i]), 0.1 + 0.9 * i * i / (size * size));
        }
    }
}

TEST(Kernel, SpherePointsBalance) {
    glm::vec4 sum(0.0F);
    for (const glm::vec4 point : sphere_kernel(16, 3)) {
        EXPECT_LE(glm::length(point), 1.0F);
        sum += point;
    }
    EXPECT_EQ(sum, glm::vec4(0.0F));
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
