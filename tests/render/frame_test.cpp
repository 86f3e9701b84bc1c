#include "render/rig.h"

namespace ssao::test {
namespace {

using Frames = RenderTest;

Setup facing(const Material& material, const std::string& options) {
    Quad card = wall_at({0, 0, 0}, 1.0F);
    card.material = material;
    return setup_of({card}, "eye=0,0,4 target=0,0,0 size=121x121 " + options);
}

MATCHER_P(IsNear, expected, "") { return glm::distance(glm::vec3(arg), expected) < 0.01F; }

TEST_F(Frames, ViewsHoldViewSpaceValuesWhetherPositionsAreStoredOrNot) {
    for (const std::string positions : {"positions=stored ", "positions=depth "}) {
        const auto center = [&](const char* view) {
            return values_of(facing({.diffuse = {0.25F, 0.5F, 0.75F}}, positions + view)).at(60, 60);
        };
        EXPECT_THAT(center("view=positions"), IsNear(glm::vec3(0, 0, -4)));
        EXPECT_THAT(center("view=depth"), IsNear(glm::vec3(4)));
        EXPECT_THAT(center("view=normals"), IsNear(glm::vec3(0, 0, 1)));
        EXPECT_THAT(center("view=normals eye=0,0,-4"), IsNear(glm::vec3(0, 0, 1)));
        EXPECT_THAT(center("view=albedo"), IsNear(glm::vec3(0.25F, 0.5F, 0.75F)));
    }
}

TEST_F(Frames, TexturesAreSrgbAndLightIsWrittenAsSrgb) {
    const ssao::Setup setup =
        facing({.diffuse = glm::vec3(1), .diffuse_map = texture_of({1, 1}, 3, {128, 128, 128})},
               "ambient=1 ambient-direction=0 light=0 exposure=1");
    EXPECT_THAT(value_at(setup, {0, 0, 0}), IsNear(glm::vec3(0.2158F)));
    EXPECT_EQ(renderer.values_at({60, 60}).shown, Color(128, 128, 128, 255));
}

TEST_F(Frames, NormalMapsTiltAlongUAndV) {
    const Material bumpy{.normal_map = texture_of({1, 1}, 2, {204, 77})};
    EXPECT_THAT(value_at(facing(bumpy, "view=normals"), {0, 0, 0}), IsNear(glm::vec3(0.6F, -0.4F, 0.693F)));
    EXPECT_THAT(value_at(facing(bumpy, "view=normals surface=clay"), {0, 0, 0}), IsNear(glm::vec3(0, 0, 1)));
}

TEST_F(Frames, ClayKeepsCutOutsAndBareDoesNot) {
    const Material masked{.mask = texture_of({2, 1}, 1, {0, 255})};
    EXPECT_EQ(value_at(facing(masked, "surface=clay"), {-0.5F, 0, 0}).a, 0.0F);
    EXPECT_EQ(value_at(facing(masked, "surface=clay"), {0.5F, 0, 0}).a, 1.0F);
    EXPECT_EQ(value_at(facing(masked, "surface=bare"), {-0.5F, 0, 0}).a, 1.0F);
}

TEST_F(Frames, TheCompositeFollowsTheLightingFormula) {
    Quad floor = ground();
    floor.material = {.diffuse = glm::vec3(1, 0, 0), .specular = 1.0F};
    auto stage = std::make_shared<Stage>(*make_stage(scene_of_quads({floor})));
    stage->lights = {{.position = {0, 2, 0}, .linear = 0.5F, .quadratic = 0.5F}};
    const ssao::Setup setup = setup_of(
        stage,
        "eye=0,3,3 target=0,0,0 size=61x61 ambient=0.5 ambient-direction=0 light=1 exposure=1 shininess=4");
    // The light is 2 away, so a quarter of it arrives. The eye is 45 degrees off its mirror direction.
    const auto lit = [](float degrees) {
        return glm::vec3(0.75F, 0, 0) + 0.25F * std::pow(std::cos(glm::radians(degrees)), 4.0F);
    };
    EXPECT_THAT(value_at(with(setup, "shading=phong"), {0, 0, 0}), IsNear(lit(45.0F)));
    EXPECT_THAT(value_at(with(setup, "shading=blinn-phong"), {0, 0, 0}), IsNear(lit(22.5F)));
}

TEST_F(Frames, AoScalesOnlyTheAmbientTermAndMultiBounceLightensIt) {
    const glm::vec3 foot(0, 0, 0.05F);
    EXPECT_EQ(value_at(corner_setup("ambient=0"), foot),
              value_at(corner_setup("ambient=0 method=none"), foot));
    const float open = value_at(corner_setup("light=0 method=none"), foot).r;
    const float ao = value_at(corner_setup("view=ao"), foot).r;
    EXPECT_NEAR(value_at(corner_setup("light=0"), foot).r, open * ao, 1e-4);
    EXPECT_THAT(value_at(corner_setup("light=0 multi-bounce=true"), foot).r,
                testing::AllOf(testing::Gt(1.1F * open * ao), testing::Lt(open)));
}

TEST_F(Frames, AntialiasingGivesAnEdgePixelItsCoverage) {
    // The card's right edge crosses pixel 8 a quarter of the way in.
    const ssao::Setup setup =
        setup_of({wall_at({-1.175F, 0, 0}, 1.5F)}, "eye=0,0,0.5 target=0,0,0 fov=90 size=10x10 antialias=8");
    draw_for_saving(renderer, setup);
    EXPECT_NEAR(renderer.read_values().at(8, 5).a, 0.25F, 1e-4F);
}

}  // namespace
}  // namespace ssao::test
