#include "study/motion/motion_scores.h"

#include <gtest/gtest.h>

#include <cmath>
#include <functional>

#include "base/random.h"

namespace ssao {
namespace {

constexpr glm::ivec2 kFlickerSize{120, 80};
constexpr float kWallDistance = 10.0F;

/// With this lens, a pixel is a quarter of a unit wide on the wall.
Camera facing_wall(glm::vec3 shift) {
    return {
        .eye = glm::vec3(0, 0, kWallDistance) + shift, .target = shift, .fov = 90.0F, .size = kFlickerSize};
}

/// The plane z = 0, with AO given for each point of it.
AoFrame wall_frame(const Camera& camera, const std::function<float(glm::vec3)>& ao_at) {
    AoFrame frame{camera, GreyImage(camera.size), GreyImage(camera.size)};
    for (int y = 0; y < camera.size.y; ++y) {
        for (int x = 0; x < camera.size.x; ++x) {
            const glm::vec3 ray = camera.ray_through(glm::vec2(x, y) + 0.5F);
            const glm::vec3 way = ray * (-camera.eye.z / ray.z);
            frame.depth.at(x, y) = glm::dot(way, glm::normalize(camera.target - camera.eye));
            frame.ao.at(x, y) = ao_at(camera.eye + way);
        }
    }
    return frame;
}

Flicker flicker_between(const AoFrame& earlier, const AoFrame& later) {
    Flicker flicker;
    flicker.add(earlier, later);
    return flicker;
}

float ramp_on_wall(glm::vec3 point) { return 0.5F + 0.02F * point.x - 0.03F * point.y; }

TEST(Flicker, AoThatStaysOnItsSurfaceHasNone) {
    Camera turned = facing_wall({1.3F, -0.7F, 2.0F});
    turned.target += glm::vec3(-2.0F, 1.0F, 0.0F);
    turned.fov = 70.0F;
    const Flicker flicker =
        flicker_between(wall_frame(facing_wall({}), ramp_on_wall), wall_frame(turned, ramp_on_wall));
    EXPECT_GT(flicker.pixels(), 8000U);
    EXPECT_LT(flicker.value(), 1e-5);
}

TEST(Flicker, AoThatStaysOnTheScreenHasItsSlopeTimesTheStep) {
    const AoFrame earlier = wall_frame(facing_wall({}), ramp_on_wall);
    AoFrame later = earlier;
    later.camera = facing_wall({0.0F, 0.6F, 0.0F});
    EXPECT_NEAR(flicker_between(earlier, later).value(), 0.03 * 0.6, 1e-5);
}

TEST(Flicker, WhiteNoiseGivesTheSumOfItsVariances) {
    Random random(5);
    const auto noise = [&](glm::vec3 /*point*/) { return random.uniform(); };
    const auto after = [&](glm::vec3 shift) {
        const AoFrame earlier = wall_frame(facing_wall({}), noise);
        return flicker_between(earlier, wall_frame(facing_wall(shift), noise)).value();
    };
    EXPECT_NEAR(after({0.5F, 0.0F, 0.0F}), std::sqrt(2.0 / 12.0), 0.008);
    // Midway between four pixels, the earlier frame is a mean of four.
    EXPECT_NEAR(after({0.125F, 0.125F, 0.0F}), std::sqrt(1.25 / 12.0), 0.008);
}

TEST(Flicker, CountsOnlyWhatShowedBeforeAtTheSameDepth) {
    const AoFrame earlier = wall_frame(facing_wall({}), ramp_on_wall);
    const auto found_with_depth_times = [&](float factor) {
        AoFrame later = earlier;
        for (float& depth : later.depth.pixels) depth *= factor;
        return flicker_between(earlier, later).pixels();
    };
    EXPECT_EQ(found_with_depth_times(1.0F), 120U * 80U);
    EXPECT_EQ(found_with_depth_times(1.0019F), 120U * 80U);
    EXPECT_EQ(found_with_depth_times(1.0021F), 0U);
    EXPECT_EQ(found_with_depth_times(0.9979F), 0U);
    EXPECT_EQ(found_with_depth_times(0.0F), 0U);  // background
    EXPECT_EQ(flicker_between(earlier, wall_frame(facing_wall({5, 0, 0}), ramp_on_wall)).pixels(),
              100U * 80U);
}

TEST(Flicker, PoolsTheSquaresOfAllFrames) {
    const auto level = [](float ao) { return wall_frame(facing_wall({}), [=](glm::vec3) { return ao; }); };
    Flicker flicker;
    flicker.add(level(0.5F), level(0.8F));
    flicker.add(level(0.8F), level(0.4F));
    EXPECT_NEAR(flicker.value(), std::sqrt((0.09 + 0.16) / 2.0), 1e-6);
}

}  // namespace
}  // namespace ssao
