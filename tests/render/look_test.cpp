// The picture with no flags: AO plainly shows, and nothing burns out or has an edge that it should not.
#include "image/metrics.h"
#include "render/rig.h"
#include "scene/srgb_curve.h"

namespace ssao::test {
namespace {

/// CIE L*, from 0 to 100.
float lightness_of(Color color) {
    const auto linear = [](int byte) { return undo_srgb_curve(static_cast<float>(byte) / 255.0F); };
    const float luminance = 0.2126F * linear(color.r) + 0.7152F * linear(color.g) + 0.0722F * linear(color.b);
    return luminance > 0.008856F ? 116.0F * std::cbrt(luminance) - 16.0F : 903.3F * luminance;
}

/// Shares of the model's pixels.
struct LookScores {
    double darkened = 0.0;  // by more than 5 in L*
    double burnt = 0.0;
};

class Look : public RenderTest {
protected:
    static ssao::Setup opened(const std::string& scene, const std::string& options) {
        ssao::Setup setup = with({}, options);
        setup.settings.scene.path = scene;
        setup.load_scene(ignore_progress).finish();
        return setup;
    }
    /// A cube with sides of 2 round the origin, on the automatic floor.
    static ssao::Setup lone_cube(const std::string& options) {
        std::vector<Quad> faces;
        const glm::mat3 axes(1.0F);
        for (int axis = 0; axis < 3; ++axis)
            for (const float side : {-1.0F, 1.0F})
                faces.push_back({side * axes[axis], side * axes[(axis + 1) % 3], axes[(axis + 2) % 3]});
        return setup_of(make_stage(scene_of_quads(faces), {.floor = true}), "size=160x120 " + options);
    }
    Picture picture_of(const ssao::Setup& setup) {
        renderer.draw_converged(setup);
        return renderer.picture().read_picture();
    }
    LookScores scores_of(const ssao::Setup& setup) {
        const Picture with_ao = picture_of(setup);
        const Picture without = picture_of(setup.without_ao());
        const FloatImage coverage = renderer.read_values();  // without AO, the floor covers nothing
        LookScores scores;
        double count = 0.0;
        for (std::size_t i = 0; i < without.pixels.size(); ++i) {
            if (coverage.pixels[i].a < 1.0F) continue;
            const Color plain = without.pixels[i];
            count += 1.0;
            scores.darkened += lightness_of(plain) - lightness_of(with_ao.pixels[i]) > 5.0F ? 1.0 : 0.0;
            scores.burnt += std::max({plain.r, plain.g, plain.b}) == 255 ? 1.0 : 0.0;
        }
        return {scores.darkened / count, scores.burnt / count};
    }
};

TEST_F(Look, AoShowsInTheBuiltInScenes) {
    for (const auto& [scene, least] : {std::pair("atrium", 0.28), std::pair("room", 0.15)}) {
        const LookScores scores = scores_of(opened(scene, "size=320x180"));
        EXPECT_GE(scores.darkened, least) << scene;
        EXPECT_LT(scores.burnt, 0.01) << scene;
    }
}

TEST_F(Look, AoShowsOnRealModels) {
    const char* folder = std::getenv("SSAO_LAB_SCENES");
    if (folder == nullptr) GTEST_SKIP() << "SSAO_LAB_SCENES is not set";
    struct Case {
        const char* file;
        const char* options;
        double least;
    };
    for (const Case& each : {Case{"sponza/sponza.obj", "", 0.25},
                             Case{"sponza/sponza.obj", "eye=950,170,120 target=1350,170,-40", 0.25},
                             Case{"sibenik/sibenik.obj", "", 0.17}, Case{"nanosuit/nanosuit.obj", "", 0.075},
                             Case{"nanosuit/nanosuit.obj", "surface=clay", 0.16},
                             Case{"flight-helmet/FlightHelmet.gltf", "", 0.15}}) {
        SCOPED_TRACE(fmt::format("{} {}", each.file, each.options));
        const LookScores scores = scores_of(
            opened(fmt::format("{}/{}", folder, each.file), fmt::format("size=640x360 {}", each.options)));
        fmt::print("visibility {:.3f}: {} {}\n", scores.darkened, each.file, each.options);
        EXPECT_GE(scores.darkened, each.least);
        EXPECT_LT(scores.burnt, 0.01);
    }
}

// A halo is AO that is more than 0.2 below the square of the true AO.
TEST_F(Look, SponzaHasFewHalos) {
    const char* folder = std::getenv("SSAO_LAB_SCENES");
    if (folder == nullptr) GTEST_SKIP() << "SSAO_LAB_SCENES is not set";
    const ssao::Setup setup =
        opened(fmt::format("{}/sponza/sponza.obj", folder), "size=640x360 surface=clay");
    const GreyImage ao = ao_of(setup);
    const GreyImage truth = reference_of(setup, 128);
    double halos = 0.0;
    for (std::size_t i = 0; i < ao.pixels.size(); ++i)
        halos += ao.pixels[i] < truth.pixels[i] * truth.pixels[i] - 0.2F ? 1.0 : 0.0;
    EXPECT_LE(halos / static_cast<double>(ao.pixels.size()), 0.02);
    EXPECT_LE(rmse(ao, truth), 0.13);
}

// In a band, a row of the backdrop keeps one 8-bit value, up to half a step from the true one.
TEST_F(Look, TheBackdropIsDitheredSoThatItsMeanIsTrue) {
    const Picture picture = picture_of(lone_cube("method=none eye=0,0,90 target=0,20,0 fov=3"));
    const FloatImage light = renderer.read_values();
    for (int y = 0; y < picture.size.y; y += 10) {
        double error = 0.0;
        for (int x = 0; x < picture.size.x; ++x)
            error += picture.at(x, y).g - 255.0 * (1.055 * std::pow(light.at(x, y).g, 1.0 / 2.4) - 0.055);
        EXPECT_NEAR(error / picture.size.x, 0.0, 0.1) << y;
    }
}

TEST_F(Look, WallsThatFaceDifferentWaysDifferInAmbientLight) {
    const auto lit = [&](const std::string& options) {
        return value_at(lone_cube("method=none light=0 " + options), {0, 0, 0}).g;
    };
    EXPECT_GT(lit("eye=-9,0,0 target=0,0,0"), 2.0F * lit("eye=9,0,0 target=0,0,0"));
}

TEST_F(Look, WithoutAoTheFloorCannotBeToldFromTheBackdrop) {
    const ssao::Setup setup = lone_cube("method=none eye=9,5,12 target=0,0,0");
    ssao::Setup floorless = setup;
    auto stage = std::make_shared<Stage>(setup.stage());
    stage->scene.parts.pop_back();
    stage->clusters.pop_back();
    floorless.use_stage(stage);
    EXPECT_TRUE(picture_of(setup) == picture_of(floorless));
}

TEST_F(Look, TheFloorTakesAContactShadowAndIsNotClay) {
    const ssao::Setup setup = lone_cube("surface=clay eye=0,3,7 target=0,-1,1");
    const auto lightness_at = [&](glm::vec3 point) {
        const glm::ivec2 pixel = pixel_of(setup, point);
        return lightness_of(picture_of(setup).at(pixel.x, pixel.y));
    };
    const float open_floor = lightness_at({0, -1, 2});
    EXPECT_LT(lightness_at({0, -1, 1.08F}), open_floor - 10.0F);
    EXPECT_GT(lightness_at({0, 0.3F, 1}), open_floor + 6.0F);
}

TEST_F(Look, TheBackgroundIsExactlyWhatWasAskedFor) {
    EXPECT_EQ(picture_of(lone_cube("background=#3366cc")).at(0, 0), Color(0x33, 0x66, 0xcc, 255));
    EXPECT_EQ(picture_of(lone_cube("background=white")).at(0, 119), Color(255, 255, 255, 255));
    const Picture clear = picture_of(lone_cube("background=transparent"));
    EXPECT_EQ(clear.at(0, 0).a, 0);
    EXPECT_EQ(clear.at(0, 119).a, 0);
    EXPECT_EQ(clear.at(80, 60).a, 255);
}

TEST_F(Look, TheSoftCurveKeepsDarkLightAsItIsAndNeverReachesWhite) {
    const auto shown = [&](const std::string& options) {
        Quad card = wall_at({0, 0, 0});
        card.material = {.diffuse = glm::vec3(1.0F)};
        return picture_of(setup_of({card}, "eye=0,0,4 target=0,0,0 light=0 ambient-direction=0 exposure=1 " +
                                               options))
            .at(80, 60)
            .g;
    };
    EXPECT_EQ(shown("ambient=0.5"), 188);
    EXPECT_EQ(shown("ambient=1"), 231);  // 0.6 + 0.4 / 2
    EXPECT_LT(shown("ambient=4"), 255);
    EXPECT_EQ(shown("ambient=1 tone-curve=clip"), 255);
}

TEST_F(Look, AmbientLightIsBrighterAndCoolerFromAbove) {
    Quad floor = ground();
    floor.material = {.diffuse = glm::vec3(1.0F)};
    const auto ambient = [&](const std::string& options) {
        return value_at(setup_of({floor}, "target=0,0,0 light=0 exposure=1 ambient=0.5 " + options),
                        {0, 0, 0});
    };
    const glm::vec4 above = ambient("eye=0,3,3");
    const glm::vec4 below = ambient("eye=0,-3,3");
    EXPECT_GT(above.g, 1.5F * below.g);
    EXPECT_GT(above.b, above.r);
    EXPECT_GT(below.r, below.b);
    EXPECT_NEAR(above.g + below.g, 1.0F, 1e-3F);
    EXPECT_NEAR(ambient("eye=0,3,3 ambient-direction=0").g, 0.5F, 1e-3F);
}

}  // namespace
}  // namespace ssao::test
