#include <set>

#include "image/metrics.h"
#include "import/open_stage.h"
#include "render/rig.h"
#include "settings/presets.h"

namespace ssao::test {
namespace {

class EveryPreset : public RenderTest, public testing::WithParamInterface<std::string> {
protected:
    static std::string preset() { return "preset=" + GetParam() + " "; }
    static bool is_sphere() { return GetParam() == "crytek" || GetParam() == "quilez"; }
};

TEST_P(EveryPreset, AnOpenPlaneDoesNotShadeItselfUpToTheScreensEdge) {
    for (const char* camera : {"eye=0,6,1 target=0,0,0", "eye=0,1.5,6 target=2,0,0"}) {
        const GreyImage ao = ao_of(setup_of({ground()}, preset() + camera));
        if (is_sphere()) {
            EXPECT_NEAR(mean_near(ao, {80, 80}), 0.5, 0.15) << camera;
        } else {
            EXPECT_GE(darkest(ao), 0.99F) << camera;
        }
    }
}

TEST_P(EveryPreset, ACornerIsDarker) {
    const ssao::Setup setup = corner_setup(preset());
    const GreyImage ao = ao_of(setup);
    EXPECT_LT(mean_near(ao, pixel_of(setup, {0, 0, 0})), mean_near(ao, pixel_of(setup, {0, 0, 1.8F})) - 0.08);
}

TEST_P(EveryPreset, ScalingByAThousandChangesNothing) {
    const std::vector<Quad> quads = {ground(), wall_at({0, 0, 0}), wall_at({1, 0.3F, 0.6F}, 0.4F)};
    const GreyImage plain = ao_of(setup_of(quads, preset() + "eye=1,3,4 target=0,0,0"));
    EXPECT_LT(
        rmse(ao_of(setup_of(quads, preset() + "eye=1000,3000,4000 target=0,0,0 radius=1000", 1e3F)), plain),
        0.004);
    EXPECT_LT(
        rmse(ao_of(setup_of(quads, preset() + "eye=.001,.003,.004 target=0,0,0 radius=.001", 1e-3F)), plain),
        0.004);
}

TEST_P(EveryPreset, TheBackgroundStaysOneAndCastsNoRim) {
    const ssao::Setup setup = setup_of({wall_at({0, 0, 0}, 1.5F)}, preset() + "eye=1,1,5 target=0,0,0");
    const GreyImage ao = ao_of(setup);
    const Image<SurfacePoint> points = renderer.surface_points(setup);
    GreyImage background = ao;
    for (std::size_t i = 0; i < ao.pixels.size(); ++i)
        if (points.pixels[i].normal != glm::vec3(0.0F)) background.pixels[i] = 1.0F;
    EXPECT_EQ(darkest(background), 1.0F);
    EXPECT_GE(darkest(ao), is_sphere() ? mean_near(ao, {80, 60}) - 0.08 : 0.99);
}

TEST_P(EveryPreset, OddSizesGiveFiniteValues) {
    for (const char* size : {"size=1x1", "size=3x2", "size=67x41"}) {
        const FloatImage light = values_of(corner_setup(preset() + size));
        for (const glm::vec4 value : light.pixels)
            ASSERT_TRUE(std::isfinite(value.r + value.g + value.b)) << size;
        for (const float ao : renderer.read_ao().pixels)
            ASSERT_TRUE(ao > 0.0F || GetParam() == "linkoping") << size;
    }
}

TEST_P(EveryPreset, TheInspectorShowsTheKernel) {
    const ssao::Setup setup = corner_setup(preset());
    renderer.draw_converged(setup);
    const Inspection inspection = renderer.inspect(pixel_of(setup, {0, 0, 0.15F})).value_or(Inspection{});
    const int layers = GetParam() == "ultra" ? 2 : 1;  // the only one that uses both at every sample
    EXPECT_EQ(std::ssize(inspection.samples), layers * setup.settings.occlusion.kernel_size);
    EXPECT_THAT(inspection.samples,
                testing::Contains(testing::Field(&KernelSample::state, SampleState::Occluded)));
}

INSTANTIATE_TEST_SUITE_P(Methods, EveryPreset, testing::ValuesIn(preset_names()),
                         [](const auto& named) { return named.param; });

using Methods = RenderTest;

/// A card that hangs three radii in front of a wall, and so should not shade it.
Setup floating_card(std::string_view options) {
    return with(setup_of({wall_at({0, 0, 0}), wall_at({0, 0, 3}, 0.5F)}, "eye=0,0,8 target=0,0,0"), options);
}

TEST_F(Methods, RangeChecksCureTheHalo) {
    const float off = darkest(ao_of(floating_card("power=1 range-check=off")));
    const float smooth = darkest(ao_of(floating_card("power=1 range-check=smooth")));
    EXPECT_LT(off, 0.9F);
    // smoothstep(0, 1, 1/3) is 7/27.
    EXPECT_NEAR(1.0F - smooth, (1.0F - off) * 7.0F / 27.0F, 0.01F);
    EXPECT_EQ(darkest(ao_of(floating_card("power=1 range-check=hard"))), 1.0F);
}

TEST_F(Methods, TheMirrorAndThePairWeightsEachLessenTheHalo) {
    const auto halo = [&](const std::string& options) {
        const GreyImage ao = ao_of(floating_card("preset=angle " + options));
        return rmse(ao, GreyImage(ao.size, 1.0F));
    };
    const double uncured = halo("mirror=false pair-weights=false");
    EXPECT_GT(uncured, 0.02);
    EXPECT_LT(halo("mirror=false"), 0.9 * uncured);
    EXPECT_LT(halo("pair-weights=false"), 0.05 * uncured);
}

TEST_F(Methods, TheAcosFormsErrByTheirKnownAngles) {
    // The method's own arc_cosine, run over -1 to 1 in place of its occlusion().
    const TemporaryFolder folder;
    const fs::path probe = folder.write("probe.glsl", R"(
        #define occlusion unused_occlusion
        #include "methods/angle.glsl"
        #undef occlusion
        float occlusion(Pixel pixel) { return arc_cosine(2.0 * pixel.uv.x - 1.0) / kPi; })");
    const auto worst_error = [&](const std::string& form) {
        const GreyImage ao = ao_of(
            setup_of({wall_at({0, 0, 0})},
                     "eye=0,0,1 target=0,0,0 size=2000x1 fov=1 power=1 blur=bilateral blur-size=1 method=" +
                         utf8(probe) + " acos-form=" + form));
        double worst = 0.0;
        for (int x = 0; x < 2000; ++x)
            worst = std::max(worst, std::abs(180.0 * (1.0 - ao.at(x, 0)) -
                                             glm::degrees(std::acos((x + 0.5) / 1000.0 - 1.0))));
        return worst;
    };
    EXPECT_NEAR(worst_error("linear"), 18.946, 0.002);
    EXPECT_NEAR(worst_error("quadratic"), 9.473, 0.002);
    EXPECT_LT(worst_error("exact"), 0.05);
}

TEST_F(Methods, EverySwitchChangesThePicture) {
    const ssao::Setup atrium = setup_of(open_stage("atrium", {}, ignore_progress), "size=240x135 power=1");
    for (const MethodPointer& method : built_in_methods()) {
        for (const Parameter& parameter : method->parameters) {
            if (parameter.option.domain.kind != Kind::Boolean) continue;
            const bool needs_layers = parameter.option.name == "nearer-layer";
            const ssao::Setup plain =
                with(atrium, fmt::format("method={} second-layer={}", method->name, needs_layers));
            ssao::Setup switched = plain;
            parameter.option.set(switched.settings, !std::get<bool>(parameter.default_value));
            EXPECT_GT(rmse(ao_of(switched), ao_of(plain)), 1e-3)
                << method->name << " " << parameter.option.name;
        }
    }
}

TEST_F(Methods, TheInspectorsSamplesAddUpToThePixelsOcclusion) {
    const ssao::Setup setup = corner_setup("range-check=hard power=1 kernel-size=32 kernel-shape=spiral");
    renderer.draw(setup);
    const Inspection seen = renderer.inspect(pixel_of(setup, {0, 0, 0.05F})).value_or(Inspection{});
    int occluded = 0;
    for (const KernelSample& sample : seen.samples) {
        EXPECT_LE(glm::distance(sample.position, seen.position), 1.001F);
        EXPECT_GE(sample.position.y, -1e-3F);
        if (sample.state != SampleState::Occluded) continue;
        EXPECT_LT(sample.position.z, 0.0F);  // inside the wall
        ++occluded;
    }
    EXPECT_GT(occluded, 0);
    EXPECT_NEAR(seen.raw_ao, 1.0 - occluded / 32.0, 0.003);
    EXPECT_DOUBLE_EQ(renderer.depth_reads_per_pixel(), 33.0);
}

TEST_F(Methods, ARayIsBlockedIfAnyOfItsPointsIs) {
    const ssao::Setup setup = corner_setup("range-check=hard");
    renderer.draw(setup);
    const Inspection seen = renderer.inspect(pixel_of(setup, {0, 0, 0.05F})).value_or(Inspection{});
    ASSERT_EQ(seen.samples.size(), 48);
    std::set<std::size_t> blocked;
    for (std::size_t i = 0; i < seen.samples.size(); ++i)
        if (seen.samples[i].state == SampleState::Occluded) blocked.insert(i / 4);
    EXPECT_GE(blocked.size(), 4);
    EXPECT_NEAR(seen.raw_ao, 1.0 - static_cast<double>(blocked.size()) / 12.0, 0.003);
}

}  // namespace
}  // namespace ssao::test
