#include <cmath>

#include "image/metrics.h"
#include "render/rig.h"
#include "study/frame/temporal_schedule.h"

namespace ssao::test {
namespace {

Setup shifted(Setup setup, glm::dvec3 shift) {
    *setup.settings.camera.eye += shift;
    *setup.settings.camera.target += shift;
    return setup;
}

class Temporal : public RenderTest {
protected:
    /// Draws live frames that arrive at the setup's camera, and gives the last one's AO.
    GreyImage arrive_at(const ssao::Setup& setup, glm::dvec3 step = {0.03, 0.0, 0.01}, int steps = 10) {
        for (int left = steps; left >= 0; --left)
            renderer.draw(shifted(setup, -static_cast<double>(left) * step));
        return renderer.read_ao();
    }
    static GreyImage still_of(const ssao::Setup& setup) {
        Renderer fresh;
        fresh.draw_converged(with(setup, "temporal=false"));
        return fresh.read_ao();
    }
    ssao::Setup with_shader(const ssao::Setup& setup, std::string_view text, const char* name = "own.glsl") {
        ssao::Setup own = setup;
        own.settings.occlusion.method = utf8(folder_.write(name, text));
        return with(with(own, ""), "power=1 blur-size=1 temporal=true");
    }

private:
    TemporaryFolder folder_;
};

TEST_F(Temporal, AveragesAwayTheNoiseOfAUsersMethod) {
    const ssao::Setup setup =
        with_shader(corner_setup(""), "float occlusion(Pixel pixel) { return noise_at(pixel).x; }");
    const GreyImage half(setup.settings.size, 0.5F);
    EXPECT_NEAR(rmse(still_of(setup), half), std::sqrt(1.0 / 12.0), 0.01);
    EXPECT_LT(rmse(arrive_at(setup), half), 0.08);
}

TEST_F(Temporal, AveragesAwayTheNoiseOfAWholeShader) {
    const ssao::Setup setup = with_shader(corner_setup(""), R"(#version 330 core
        uniform sampler2D texNoise;
        out float FragColor;
        void main() { FragColor = 0.5 + 0.25 * texture(texNoise, gl_FragCoord.xy / 4.0).x; })",
                                          "own.fs");
    const GreyImage half(setup.settings.size, 0.5F);
    EXPECT_NEAR(rmse(still_of(setup), half), 0.25 * std::sqrt(0.5), 0.01);
    EXPECT_LT(rmse(arrive_at(setup), half), 0.06);
}

TEST_F(Temporal, ComesNearerToTheMeanOfManyFramesWithEveryKindOfMethod) {
    for (const char* preset : {"classic", "hbao", "sao", "fast", "high"}) {
        const ssao::Setup setup =
            with(with(corner_setup(""), fmt::format("preset={}", preset)), "temporal=true blur-size=1");
        const GreyImage mean = still_of(with(setup, "accumulate=24"));
        EXPECT_LT(rmse(arrive_at(setup), mean), 0.8 * rmse(still_of(setup), mean)) << preset;
    }
}

// AO that depends on the surface alone must come through untouched, even where the surfaces differ by less
// than history is allowed to lag.
TEST_F(Temporal, AColumnLeavesNoTrailOnTheWallBehind) {
    const Quad column{{0, 0, 0.5F}, {0.3F, 0, 0}, {0, 20, 0}};
    const ssao::Setup setup =
        with_shader(setup_of({wall_at({0, 0, 0}), column}, "eye=0,0,3 target=0,0,0"),
                    "float occlusion(Pixel pixel) { return pixel.depth < 2.8 ? 0.8 : 0.2; }");
    EXPECT_LT(rmse(arrive_at(setup, {0.23, 0.0, 0.0}, 5), still_of(setup)), 1e-5);
}

TEST_F(Temporal, AHaloLeavesOnlyAFaintTrail) {
    // A dark band that stays on the screen while the wall slides by, 3 pixels a frame.
    const ssao::Setup setup =
        with_shader(setup_of({wall_at({0, 0, 0})}, "eye=0,0,3 target=0,0,0 fov=90"),
                    "float occlusion(Pixel pixel) { return abs(pixel.uv.x - 0.5) < 0.1 ? 0.5 : 0.0; }");
    const GreyImage ao = arrive_at(setup, {0.15, 0.0, 0.0});
    for (int x = 0; x < 64 - 6; ++x) EXPECT_GT(ao.at(x, 60), 0.96F) << x;
    // What little there is moves with the wall.
    EXPECT_LT(ao.at(55, 60), 0.99F);
    EXPECT_NEAR(ao.at(104, 60), 1.0F, 1e-5F);
}

TEST_F(Temporal, FollowsASurfaceThroughATurnAndAZoom) {
    // AO follows the distance from the eye, which neither changes.
    ssao::Setup setup = with_shader(setup_of({wall_at({0, 0, 0})}, "eye=0,0,3 target=2,1,0 fov=40"),
                                    "float occlusion(Pixel pixel) { return 0.15 * length(pixel.position); }");
    renderer.draw(setup);
    setup.settings.camera.target = {1.7, 1.2, 0.0};
    setup.settings.camera.fov = 36.0;
    renderer.draw(setup);
    ASSERT_FALSE(renderer.converged());
    EXPECT_LT(rmse(renderer.read_ao(), still_of(setup)), 0.002);
}

TEST_F(Temporal, NothingIsStaleAfterAJumpAResizeOrAChange) {
    const ssao::Setup setup = corner_setup("temporal=true");
    for (const char* change : {"eye=3,2,3", "target=4,0,0", "fov=20", "size=150x110", "radius=0.5",
                               "blur-size=2", "preset=fast", "surface=bare", "exposure=2"}) {
        arrive_at(setup, {0.03, 0.0, 0.01}, 2);
        const ssao::Setup changed = with(shifted(setup, {0.03, 0.0, 0.0}), change);
        renderer.draw(changed);
        const bool bears_on_ao = std::string_view(change) != "exposure=2";
        EXPECT_EQ(renderer.read_ao() == still_of(changed), bears_on_ao) << change;
        EXPECT_EQ(renderer.converged(), bears_on_ao) << change;
    }
}

TEST_F(Temporal, ComesToRestOnTheStill) {
    for (const char* options :
         {"temporal=true", "temporal=true accumulate=3", "temporal=true accumulate=9"}) {
        const ssao::Setup setup = corner_setup(options);
        const GreyImage still = still_of(setup);
        EXPECT_FALSE(arrive_at(setup) == still);
        int draws = 0;
        for (; !renderer.converged() && draws < 30; ++draws) EXPECT_TRUE(renderer.draw(setup));
        EXPECT_EQ(draws, std::max(TemporalSchedule::kFrames, setup.settings.occlusion.accumulate)) << options;
        EXPECT_FALSE(renderer.draw(setup));
        EXPECT_TRUE(renderer.read_ao() == still) << options;
    }
}

TEST_F(Temporal, ASavedStillDoesNotDependOnWhereTheCameraHasBeen) {
    const ssao::Setup setup = corner_setup("temporal=true antialias=2");
    Renderer fresh;
    draw_for_saving(fresh, with(setup, "temporal=false"));
    arrive_at(setup);
    draw_for_saving(renderer, setup);
    EXPECT_TRUE(renderer.read_values() == fresh.read_values());
    arrive_at(setup);
    EXPECT_TRUE(ao_of(setup) == still_of(setup));
}

TEST_F(Temporal, AntialiasingDoesNotCountAsMoreFrames) {
    const ssao::Setup setup = corner_setup("temporal=true");
    TemporalSchedule schedule;
    schedule.advance(setup, Sequence::Still, 0);
    const ssao::Setup moved = shifted(setup, {0.03, 0.0, 0.0});
    const TemporalStep step = schedule.advance(moved, Sequence::Film, 0);
    EXPECT_GT(step.most_reuse, 0.0F);
    EXPECT_EQ(schedule.advance(moved, Sequence::Film, 1), step);
    EXPECT_NE(schedule.advance(moved, Sequence::Film, 0).noise_frame, step.noise_frame);
}

TEST_F(Temporal, IsAPassOfTheAoOnlyWhileItIsOn) {
    const auto has_pass = [&](const char* options) {
        renderer.draw_converged(corner_setup(options));
        const std::vector<PassTime> times = renderer.pass_times();
        return std::any_of(times.begin(), times.end(),
                           [](const PassTime& time) { return time.name == "temporal" && time.is_for_ao; });
    };
    EXPECT_TRUE(has_pass("temporal=true"));
    EXPECT_FALSE(has_pass("temporal=false"));
    EXPECT_FALSE(has_pass("temporal=true method=none"));
}

}  // namespace
}  // namespace ssao::test
