#include "study/measure/bench.h"

#include <glad/gl.h>

#include <cstdlib>

#include "gl/timer.h"
#include "render/rig.h"
#include "study/figure/color_key.h"
#include "support/environment.h"

namespace ssao::test {
namespace {

using Benchmark = RenderTest;

ssao::Setup small_room() { return setup_of(built_in_stage("room", {}), "size=32x24 kernel-size=4"); }

TEST_F(Benchmark, WarmsUpForTheTimeThatItIsGiven) {
    const ssao::Setup setup = small_room();
    Renderer timed(Timing::Exact);
    time_frames(timed, {&setup, 1}, 1, ignore_progress).finish();
    const auto start = std::chrono::steady_clock::now();
    time_frames(timed, {&setup, 1}, 1, ignore_progress, kWarmUp).finish();
    EXPECT_GE(std::chrono::steady_clock::now() - start, kWarmUp);
}

[[noreturn]] void time_with_queries_that_give_zero() {
    const ScopedVariable clock("SSAO_LAB_CLOCK", "queries");
    glad_glGetQueryObjectui64v = [](GLuint /*id*/, GLenum /*name*/, GLuint64* result) { *result = 0; };
    const ssao::Setup setup = small_room();
    Renderer timed(Timing::Exact);
    const FrameTime time = time_frames(timed, {&setup, 1}, 1, ignore_progress).finish().at(0);
    std::_Exit(time.ao > 0.0 && time.frame > time.ao && gl::best_clock() == gl::Clock::Wall ? 0 : 1);
}

// In a process of its own, since the program never goes back to queries.
TEST_F(Benchmark, TurnsToTheWallClockIfQueriesGiveZero) {
    testing::GTEST_FLAG(death_test_style) = "threadsafe";
    EXPECT_EXIT(time_with_queries_that_give_zero(), testing::ExitedWithCode(0), "");
}

using ColorKeys = RenderTest;

TEST_F(ColorKeys, TurnAViewsColoursBackIntoItsValues) {
    for (const char* view : {"view=depth depth-scale=linear", "view=positions depth-scale=linear"}) {
        const ssao::Setup setup = with(small_room(), view);
        const FloatImage values = values_of(setup);
        const Picture picture = renderer.picture().read_picture();
        const std::vector<ColorKey> keys = color_keys(setup);
        ASSERT_EQ(keys.size(), setup.settings.view == View::Depth ? 1U : 3U);
        for (int channel = 0; channel < std::ssize(keys); ++channel) {
            const auto number = [](const std::string& label) {
                return parse_number(replace_all(label, "−", "-")).value();
            };
            const double low = number(keys[channel].low);
            const double high = number(keys[channel].high);
            for (const glm::ivec2 at : {glm::ivec2(14, 10), {19, 15}})
                EXPECT_NEAR(glm::mix(low, high, picture.at(at.x, at.y)[channel] / 255.0),
                            values.at(at.x, at.y)[channel], 0.01 * std::abs(high - low))
                    << view;
        }
    }
    EXPECT_TRUE(color_keys(small_room()).empty());
}

}  // namespace
}  // namespace ssao::test
