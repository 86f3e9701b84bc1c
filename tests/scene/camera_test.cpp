#include "scene/camera.h"

#include <gtest/gtest.h>

namespace ssao::test {
namespace {

const Camera kSquareCamera{.eye = {0, 0, 5}, .target = {0, 0, 0}, .fov = 90.0F, .size = {100, 100}};

TEST(Camera, APointAndTheRayThroughItsPixelAgree) {
    const glm::vec2 pixel = kSquareCamera.to_picture({2.5F, 2.5F, 0}).value_or(glm::vec2(0));
    EXPECT_LT(glm::distance(pixel, {75, 25}), 1e-3F);
    EXPECT_LT(glm::distance(kSquareCamera.ray_through(pixel), glm::normalize(glm::vec3(1, 1, -2))), 1e-5F);
    EXPECT_FALSE(kSquareCamera.to_picture({0, 0, 6}));
}

TEST(Camera, WideningKeepsEveryPixelWhereItWas) {
    EXPECT_LT(
        glm::distance(kSquareCamera.widened(30).ray_through({40, 50}), kSquareCamera.ray_through({10, 20})),
        1e-5F);
}

TEST(Camera, MayLookStraightDown) {
    const Camera camera{.eye = {0, 5, 0}, .target = {0, 0, 0}, .size = {100, 100}};
    EXPECT_LT(glm::distance(camera.ray_through({50, 50}), {0, -1, 0}), 1e-5F);
}

TEST(Camera, CullsWhatIsBesideOrBehindButNotWhatIsFar) {
    const auto shows = [](glm::vec3 center) {
        return in_frustum(kSquareCamera.projection() * kSquareCamera.view(), {center - 0.5F, center + 0.5F});
    };
    EXPECT_TRUE(shows({5.4F, 0, 0}));
    EXPECT_TRUE(shows({0, 0, -1e6F}));
    for (const glm::vec3 outside : {glm::vec3(7, 0, 0), {-7, 0, 0}, {0, 7, 0}, {0, -7, 0}, {0, 0, 6}})
        EXPECT_FALSE(shows(outside));
}

}  // namespace
}  // namespace ssao::test
