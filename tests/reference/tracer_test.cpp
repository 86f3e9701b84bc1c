#include "reference/tracer.h"

#include <gtest/gtest.h>

#include <numbers>

#include "image/metrics.h"
#include "scene/made_scenes.h"
#include "support/quads.h"

namespace ssao::test {
namespace {

ReferenceTracer tracer_at(Scene scene, glm::vec3 position, float radius, bool cut_outs = true) {
    const SurfacePoint point{position, {0, 1, 0}, {0, 1, 0}};
    return {std::make_shared<RayScene>(make_stage(std::move(scene)), cut_outs),
            Image<SurfacePoint>({1, 1}, point), radius};
}

float true_ao(Scene scene, glm::vec3 position, float radius, bool cut_outs = true) {
    ReferenceTracer tracer = tracer_at(std::move(scene), position, radius, cut_outs);
    tracer.trace_to(4096, ignore_progress).finish();
    return tracer.image().pixels[0];
}

TEST(Tracer, AnOpenPlaneIsOne) { EXPECT_EQ(true_ao(scene_of_quads({ground()}), {1, 0, 2}, 5.0F), 1.0F); }

TEST(Tracer, TheFootOfAWallIsAHalf) {
    EXPECT_NEAR(true_ao(scene_of_quads({ground(), wall_at({0, 0, 0})}), {0, 0, 1e-4F}, 1.0F), 0.5, 0.003);
}

TEST(Tracer, AWallBlocksASegmentOfTheDiscFromEitherSide) {
    for (const float d : {0.25F, -0.5F, 0.75F, 1.01F}) {
        const double x = std::min(std::abs(d), 1.0F);
        const double segment = (std::acos(x) - x * std::sqrt(1.0 - x * x)) / std::numbers::pi;
        EXPECT_NEAR(true_ao(scene_of_quads({ground(), wall_at({0, 0, 0})}), {0, 0, d}, 1.0F), 1.0 - segment,
                    0.003)
            << d;
    }
}

TEST(Tracer, ASphereAboveAPlaneBlocksItsFormFactor) {
    for (const float x : {0.0F, 1.5F}) {
        const double distance = std::hypot(x, 2.0);
        const Scene sphere = scene_of(builtin::sphere(1.0F, 128), builtin::at(0.0F, 2.0F, 0.0F));
        EXPECT_NEAR(true_ao(sphere, {x, 0, 0}, 5.0F), 1.0 - 2.0 / std::pow(distance, 3.0), 0.004) << x;
    }
}

TEST(Tracer, RaysPassThroughCutOutsUnlessTheSurfaceIsBare) {
    Quad roof = ground(2.0F);
    roof.center.y = 0.01F;
    roof.material.mask = texture_of({2, 1}, 1, {0, 255});
    EXPECT_NEAR(true_ao(scene_of_quads({roof}), {0, 0, 0}, 1.0F), 0.5, 0.01);
    EXPECT_NEAR(true_ao(scene_of_quads({roof}), {0, 0, 0}, 1.0F, false), 0.0, 0.01);
}

TEST(Tracer, RefiningInStepsGivesTheSameImage) {
    const Scene corner = scene_of_quads({ground(), wall_at({0, 0, 0})});
    ReferenceTracer stepped = tracer_at(corner, {0, 0, 0.3F}, 1.0F);
    for (const int rays : {3, 40, 4096}) stepped.trace_to(rays, ignore_progress).finish();
    EXPECT_EQ(stepped.image().pixels[0], true_ao(corner, {0, 0, 0.3F}, 1.0F));
}

TEST(Tracer, TheBackgroundIsMarked) {
    ReferenceTracer tracer(std::make_shared<RayScene>(make_stage(scene_of_quads({ground()})), false),
                           Image<SurfacePoint>({1, 1}), 1.0F);
    tracer.trace_to(4, ignore_progress).finish();
    EXPECT_EQ(tracer.image().pixels[0], kBackground);
}

}  // namespace
}  // namespace ssao::test
