#include "image/metrics.h"
#include "render/rig.h"

namespace ssao::test {
namespace {

class Filters : public RenderTest {
protected:
    /// The options for a method whose occlusion is this expression.
    std::string method_giving(const std::string& expression) {
        const std::string source = "float occlusion(Pixel pixel) { return " + expression + "; }";
        return "power=1 method=" + utf8(folder.write("given.glsl", source)) + " ";
    }
    TemporaryFolder folder;
};

TEST_F(Filters, TheBoxIsTheMeanOfTheSurfacePixelsAtItsOffsets) {
    const ssao::Setup card =
        setup_of({wall_at({1, 0, 0}, 2.0F)},
                 method_giving("noise_at(pixel).y") + "eye=0,0,4 target=0,0,0 size=31x29 noise-size=16");
    const GreyImage raw = ao_of(with(card, "blur-size=1"));
    const Image<SurfacePoint> points = renderer.surface_points(card);
    const auto is_surface = [&](glm::ivec2 p) {
        return raw.contains(p) && points.at(p.x, p.y).normal.z > 0.5F;
    };
    for (const int n : {2, 3, 4, 5, 12}) {
        GreyImage expected(raw.size, 1.0F);
        for (int i = 0; i < 31 * 29; ++i) {
            const glm::ivec2 pixel(i % 31, i / 31);
            glm::vec2 sum(0.0F);
            for (int j = 0; j < n * n; ++j)  // offsets count upward, and rows downward
                if (const glm::ivec2 p = pixel + glm::ivec2(j % n - n / 2, n / 2 - j / n); is_surface(p))
                    sum += glm::vec2(raw.at(p.x, p.y), 1.0F);
            if (is_surface(pixel)) expected.pixels[i] = sum.x / sum.y;
        }
        const GreyImage blurred = ao_of(with(card, fmt::format("blur-size={}", n)));
        EXPECT_THAT(blurred.pixels, testing::Pointwise(testing::FloatNear(0.003F), expected.pixels)) << n;
    }
}

TEST_F(Filters, NothingBleedsAcrossASilhouetteAtAnyResolution) {
    const ssao::Setup card = setup_of(
        {wall_at({0, 0, 0}), wall_at({0, 0, 2}, 0.7F)},
        method_giving("pixel.depth < 4.0 ? 1.0 : 0.0") + "eye=0,0,5 target=0,0,0 size=97x63 blur=bilateral");
    const GreyImage exact = ao_of(with(card, "blur-size=1"));
    for (const char* resolution : {"resolution=full", "resolution=half", "resolution=quarter"})
        EXPECT_THAT(ao_of(with(card, resolution)).pixels,
                    testing::Pointwise(testing::FloatNear(0.02F), exact.pixels))
            << resolution;
    EXPECT_EQ(rmse(ao_of(with(card, "blur=box")), exact), 0.0);
    EXPECT_GT(rmse(ao_of(with(card, "blur=box box-stops-at-edges=false")), exact), 0.03);
}

TEST_F(Filters, TheBilateralBlurCancelsTheTileOnASlantedFloor) {
    for (const char* size : {"noise-size=4 blur-size=4", "noise-size=3 blur-size=3"}) {
        const GreyImage ao =
            ao_of(setup_of({ground(200.0F)}, method_giving("noise_at(pixel).x") +
                                                 "eye=0,1,0 target=0,0,-2 fov=45 blur=bilateral " + size));
        for (int y = 2; y < 118; ++y) ASSERT_NEAR(ao.at(80, y), 0.5F, 0.01F) << size << ", row " << y;
    }
}

TEST_F(Filters, DebandingSmoothsFaintBandsAndKeepsSlopesAndStrongSteps) {
    const auto wall_with = [&](const std::string& expression) {
        return setup_of(
            {wall_at({0, 0, 0})},
            method_giving(expression) + "eye=0,0,5 target=0,0,0 radius=9 blur=bilateral deband=0.15");
    };
    const auto inner_row = [&](const ssao::Setup& setup) {
        const GreyImage ao = ao_of(setup);
        return std::vector(&ao.at(16, 60), &ao.at(144, 60));
    };
    const ssao::Setup bands = wall_with("0.5 + 0.03 * sin(0.45 * float(pixel.texel.x))");
    EXPECT_THAT(inner_row(bands), testing::Each(testing::FloatNear(0.5F, 0.006F)));
    EXPECT_THAT(inner_row(with(bands, "deband=0")), testing::Contains(testing::Gt(0.52F)));

    const ssao::Setup slope = wall_with("pixel.uv.x");
    EXPECT_THAT(inner_row(slope),
                testing::Pointwise(testing::FloatNear(0.005F), inner_row(with(slope, "deband=0"))));
    const std::vector<float> step = inner_row(wall_with("pixel.texel.x < 80 ? 0.0 : 0.8"));
    EXPECT_NEAR(step[60], 1.0F, 0.025F);
    EXPECT_NEAR(step[67], 0.2F, 0.025F);
}

TEST_F(Filters, DebandingCarriesNoFaintShadeAcrossASilhouette) {
    const ssao::Setup card = setup_of({wall_at({0, 0, 0}), wall_at({0, 0, 2}, 0.7F)},
                                      method_giving("pixel.depth < 4.0 ? 0.08 : 0.0") +
                                          "eye=0,0,5 target=0,0,0 radius=9 blur=bilateral deband=0.3");
    EXPECT_EQ(rmse(ao_of(card), ao_of(with(card, "deband=0"))), 0.0);
}

TEST_F(Filters, NarrowDepthLayersKeepEachDistanceAndRoundItUp) {
    // A slab 0.2 thick, and 2.6 behind its front another that is 0.7 thick.
    const auto face_at = [](float z, float right) { return Quad{{0, 0, z}, {right, 0, 0}, {0, 1, 0}}; };
    const std::vector faces{face_at(0.0F, 1), face_at(-0.2F, -1), face_at(-2.6F, 1), face_at(-3.3F, -1)};
    for (const float scale : {1e-4F, 1.0F, 1e6F}) {
        const auto seen = [&](const std::string& expression, const char* options = "") {
            const std::string options_given =
                method_giving(replace_all(expression, "LAYERS", "layers_at(nearest_known(pixel.uv))")) +
                fmt::format(
                    "radius={} eye=0,0,{} target=0,0,0 back-faces=true second-layer=true half-floats=true "
                    "blur-size=1 {}",
                    scale, 5.0F * scale, options);
            return 1.0F - ao_of(setup_of(faces, options_given, scale)).at(80, 60);
        };
        EXPECT_NEAR(seen("(LAYERS.y - LAYERS.x) / radius"), 0.202F, 0.004F);
        EXPECT_NEAR(seen("((LAYERS.z - LAYERS.x) / radius - 2.6) * 100.0 + 0.5"), 0.6F, 0.105F);
        EXPECT_NEAR(seen("(LAYERS.w - LAYERS.z) / radius"), 0.708F, 0.011F);
        EXPECT_EQ(seen("float(is_background(LAYERS.y) && !is_background(LAYERS.z))", "back-faces=false"),
                  1.0F);
        EXPECT_EQ(seen("float(is_background(LAYERS.z) && is_background(LAYERS.w))", "second-layer=false"),
                  1.0F);
    }
}

TEST_F(Filters, UpsamplingDoesNotDriftAtOddSizes) {
    const ssao::Setup ramp =
        setup_of({wall_at({0, 0, 0})}, method_giving("0.5 * (pixel.uv.x + pixel.uv.y)") +
                                           "eye=0,0,5 target=0,0,0 size=45x39 blur-size=1");
    const GreyImage full = ao_of(ramp);
    EXPECT_LT(rmse(ao_of(with(ramp, "resolution=half")), full), 0.003);
    EXPECT_LT(rmse(ao_of(with(ramp, "resolution=quarter")), full), 0.008);
}

TEST_F(Filters, LowerResolutionsAndRebuiltInputsKeepTheStrength) {
    const ssao::Setup full = corner_setup("size=640x480 fov=20 blur=bilateral");
    const glm::ivec2 pixel = pixel_of(full, {0, 0, 0.15F});
    const double expected = mean_near(ao_of(full), pixel);
    EXPECT_LT(expected, 0.9);
    for (const char* change : {"resolution=half", "resolution=quarter", "normals=depth", "positions=depth"})
        EXPECT_NEAR(mean_near(ao_of(with(full, change)), pixel), expected, 0.025) << change;
}

TEST_F(Filters, NormalsFromDepthStaySharpAtEdges) {
    const ssao::Setup setup =
        setup_of({ground(), wall_at({0, 1, 1}, 0.7F)},
                 method_giving("0.5 + 0.5 * pixel.normal.y") + "eye=1,3,5 target=0,0,0 blur-size=1");
    EXPECT_LT(rmse(ao_of(with(setup, "normals=depth")), ao_of(setup)), 0.005);
}

TEST_F(Filters, AccumulationConvergesAndThenStops) {
    const ssao::Setup setup = corner_setup(method_giving("noise_at(pixel).x") + "blur-size=1 accumulate=32");
    int frames = 0;
    while (frames < 100 && renderer.draw(setup)) ++frames;
    EXPECT_EQ(frames, 32);
    EXPECT_TRUE(renderer.converged());
    const GreyImage stepped = renderer.read_ao();
    EXPECT_LT(rmse(stepped, GreyImage(stepped.size, 0.5F)), 0.03);
    renderer.invalidate();
    EXPECT_EQ(ao_of(setup), stepped);
}

}  // namespace
}  // namespace ssao::test
