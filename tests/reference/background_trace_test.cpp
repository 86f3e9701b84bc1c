#include "reference/background_trace.h"

#include <gtest/gtest.h>

#include "base/error.h"
#include "reference/lazy_ray_scene.h"
#include "support/quads.h"

namespace ssao::test {
namespace {

constexpr std::chrono::milliseconds kPatience(1);

/// Points of the ground, in a row that leads away from a wall.
class TracingInBackground : public testing::Test {
protected:
    TraceJob job(int rays, float radius = 1.0F) const {
        Image<SurfacePoint> points({16, 16});
        for (std::size_t i = 0; i < points.pixels.size(); ++i)
            points.pixels[i] = {{0.0F, 0.0F, 0.01F + static_cast<float>(i) / 256.0F}, {0, 1, 0}, {0, 1, 0}};
        return {[scene = scene_] { return scene->get(true); }, points, radius, rays, true};
    }

    static ReferenceTracer traced_here(const TraceJob& job) {
        ReferenceTracer tracer(job.scene(), job.points, job.radius, true);
        tracer.trace_to(job.rays, ignore_progress).finish();
        return tracer;
    }

    static Traced last_of(BackgroundTrace& trace) {
        Traced last;
        while (trace.is_busy()) last = trace.poll(kPatience);
        return last;
    }

    std::shared_ptr<const LazyRayScene> scene_ =
        std::make_shared<LazyRayScene>(make_stage(scene_of_quads({ground(), wall_at({0, 0, 0})})));
    BackgroundTrace trace_;
};

TEST_F(TracingInBackground, EveryResultOnTheWayIsWholeAndTheLastHasAllRays) {
    trace_.start(job(100));
    Traced last;
    while (trace_.is_busy()) {
        const Traced traced = trace_.poll(kPatience);
        EXPECT_GE(traced.rays, last.rays);
        EXPECT_LE(trace_.share_done(), 1.0);
        if (traced.rays > last.rays) {
            EXPECT_EQ(*traced.image, traced_here(job(traced.rays)).image());
        }
        last = traced;
    }
    ASSERT_EQ(last.rays, 100);
    EXPECT_NEAR(last.image->pixels[0], 0.5, 0.05);
    EXPECT_NEAR(last.bent_normals->pixels[0].z, traced_here(job(100)).bent_normals().pixels[0].z, 1e-4);
}

TEST_F(TracingInBackground, AStoppedJobLeavesNothingInTheNext) {
    for (int polls = 0; polls < 4; ++polls) {
        trace_.start(job(16384, 0.1F));
        for (int i = 0; i < polls; ++i) trace_.poll(kPatience);
        trace_.stop();
        EXPECT_EQ(last_of(trace_).image, nullptr);
        trace_.start(job(8));
        EXPECT_EQ(*last_of(trace_).image, traced_here(job(8)).image());
    }
}

TEST_F(TracingInBackground, TwoJobsShareASceneThatNeitherHasBuilt) {
    BackgroundTrace other;
    trace_.start(job(16));
    other.start(job(16));
    EXPECT_EQ(*last_of(trace_).image, *last_of(other).image);
}

TEST_F(TracingInBackground, TheSceneIsLetGoWithTheJob) {
    const std::weak_ptr<const LazyRayScene> watched = scene_;
    {
        BackgroundTrace dropped;
        dropped.start(job(16384));
        trace_.start(job(16384));
        scene_ = nullptr;
    }
    trace_.stop();
    last_of(trace_);
    EXPECT_TRUE(watched.expired());
}

TEST_F(TracingInBackground, AFailureReachesTheCaller) {
    trace_.start({.scene = []() -> std::shared_ptr<const RayScene> { throw Error("no memory"); }, .rays = 4});
    EXPECT_THROW(last_of(trace_), Error);
    EXPECT_FALSE(trace_.is_busy());
}

}  // namespace
}  // namespace ssao::test
