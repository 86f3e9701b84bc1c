// Each of the default's knobs does what a lecture says, on several scenes.
#include <numeric>

#include "image/metrics.h"
#include "import/open_stage.h"
#include "render/rig.h"

namespace ssao::test {
namespace {

double mean_ao(const GreyImage& ao) {
    return std::accumulate(ao.pixels.begin(), ao.pixels.end(), 0.0) / static_cast<double>(ao.pixels.size());
}

class Knobs : public RenderTest, public testing::WithParamInterface<std::string> {
protected:
    static ssao::Setup scene() {
        if (GetParam() == "corner") return corner_setup("");
        return setup_of(open_stage(GetParam(), {}, ignore_progress), "size=256x144 surface=clay");
    }
    /// The mean AO under each of these values of an option.
    std::vector<double> means_for(const std::string& option, std::initializer_list<double> values) {
        const ssao::Setup setup = scene();
        std::vector<double> means;
        for (const double value : values)
            means.push_back(mean_ao(ao_of(with(setup, fmt::format("{}={}", option, value)))));
        return means;
    }
    static void expect_rising(const std::vector<double>& values, double least_step) {
        for (std::size_t i = 1; i < values.size(); ++i) EXPECT_GT(values[i], values[i - 1] + least_step) << i;
    }
};

TEST_P(Knobs, MoreSamplesLowerTheErrorAndKeepTheDarkness) {
    const ssao::Setup setup = scene();
    const GreyImage reference = reference_of(setup, 64);
    const double darkness = mean_ao(ao_of(setup));
    std::vector<double> errors;
    for (const int samples : {64, 16, 4}) {
        const GreyImage ao = ao_of(with(setup, fmt::format("kernel-size={}", samples)));
        errors.push_back(rmse(ao, reference));
        EXPECT_NEAR(mean_ao(ao), darkness, 0.03) << samples;
    }
    expect_rising(errors, 0.0);
}

TEST_P(Knobs, MoreBiasLightensFromTheVeryFirstStep) {
    expect_rising(means_for("bias-ratio", {0.0, 0.002, 0.005, 0.05, 0.3}), 1e-5);
}

TEST_P(Knobs, ALowerPowerOrASmallerRadiusLightens) {
    expect_rising(means_for("power", {10.0, 4.5, 2.0, 0.9, 0.4}), 0.003);
    expect_rising(means_for("radius-scale", {2.0, 1.0, 0.3, 0.1}), 0.001);
}

TEST_P(Knobs, AWiderBlurSmoothsAndKeepsTheDarkness) {
    const ssao::Setup setup = scene();
    const double darkness = mean_ao(ao_of(setup));
    std::vector<double> roughness;
    for (const int size : {12, 4, 2, 1}) {
        const GreyImage ao = ao_of(with(setup, fmt::format("blur-size={}", size)));
        GreyImage shifted = ao;
        std::rotate(shifted.pixels.begin(), shifted.pixels.begin() + 1, shifted.pixels.end());
        roughness.push_back(rmse(ao, shifted));
        EXPECT_NEAR(mean_ao(ao), darkness, 0.02) << size;
    }
    expect_rising(roughness, 0.0);
}

INSTANTIATE_TEST_SUITE_P(Default, Knobs, testing::Values("corner", "room", "atrium"),
                         [](const auto& named) { return named.param; });

using Bias = RenderTest;

TEST_F(Bias, ZeroMeansNoneAndShowsAcne) {
    for (const std::string preset : {"classic", "learnopengl"}) {
        const ssao::Setup floor = setup_of({ground()}, "eye=0,1.5,6 target=2,0,0 preset=" + preset);
        const GreyImage unbiased = ao_of(with(floor, "bias=0"));
        EXPECT_LT(darkest(unbiased), 0.95F) << preset;
        EXPECT_TRUE(unbiased == ao_of(with(floor, "bias=0 slope-bias=false"))) << preset;
        EXPECT_EQ(darkest(ao_of(floor)), 1.0F) << preset;
    }
}

using RayKernel = RenderTest;

// Seen from above at 45 degrees, a wall is one continuous surface, so with no range check the rays are exact
// but for the stretch past each ray's last point.
TEST_F(RayKernel, EstimatesTheIntegralBesideAWall) {
    const ssao::Setup setup = corner_setup("size=320x240 fov=30 power=1 range-check=off kernel-size=256");
    const GreyImage ao = ao_of(setup);
    const GreyImage reference = reference_of(setup, 64);
    const glm::ivec2 pixel = pixel_of(setup, {0, 0, 0.15F});
    EXPECT_NEAR(mean_near(ao, pixel), mean_near(reference, pixel), 0.04);
}

TEST_F(RayKernel, TheRawViewIsThePictureWithoutABlur) {
    const ssao::Setup setup = corner_setup("");
    const GreyImage unblurred = ao_of(with(setup, "blur-size=1"));
    const FloatImage raw = values_of(with(setup, "view=ao-raw"));
    for (std::size_t i = 0; i < raw.pixels.size(); ++i)
        ASSERT_NEAR(raw.pixels[i].r, unblurred.pixels[i], 0.007F);
}

TEST_F(RayKernel, AKernelUnderFourPointsReadsOnlyThose) {
    for (const int size : {1, 3, 4, 64}) {
        renderer.draw(corner_setup(fmt::format("kernel-size={}", size)));
        EXPECT_DOUBLE_EQ(renderer.depth_reads_per_pixel(), size + 1.0);
    }
}

}  // namespace
}  // namespace ssao::test
