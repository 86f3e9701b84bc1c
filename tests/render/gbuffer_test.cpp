#include "base/random.h"
#include "render/rig.h"

namespace ssao::test {
namespace {

const glm::vec3 kPureRed(1.0F, 0.0F, 0.0F);
const glm::vec3 kPureGreen(0.0F, 1.0F, 0.0F);

Quad pane_at(float z, const Material& material, bool faces_away = false) {
    return {{0, 0, z}, {faces_away ? -1 : 1, 0, 0}, {0, 1, 0}, material};
}

class GBufferTest : public RenderTest {
protected:
    /// Seen from +Z.
    glm::vec3 albedo_of(const std::vector<Quad>& quads, std::string_view options = "", glm::vec3 at = {}) {
        return value_at(with(setup_of(quads, "eye=0,0,4 target=0,0,0 view=albedo"), options), at);
    }
};

TEST_F(GBufferTest, OnlyBareDrawsWhatIsClearOrTheBackOfWhatIsOneSided) {
    const Quad behind = pane_at(0.0F, {.diffuse = kPureGreen});
    EXPECT_EQ(albedo_of({pane_at(1.0F, {.diffuse = kPureRed}, true), behind}), kPureRed);
    EXPECT_EQ(albedo_of({pane_at(1.0F, {.diffuse = kPureRed, .is_one_sided = true}), behind}), kPureRed);
    for (const Quad& unseen :
         {pane_at(1.0F, {.is_one_sided = true}, true), pane_at(1.0F, {.is_clear = true})}) {
        EXPECT_EQ(albedo_of({unseen, behind}), kPureGreen);
        const auto nearest_z = [&](const char* surface) {
            const ssao::Setup setup = with(setup_of({unseen, behind}, "eye=0,0,4 target=0,0,0"), surface);
            return renderer.surface_points(setup).at(80, 60).position.z;
        };
        EXPECT_NEAR(nearest_z("surface=clay"), 0.0F, 1e-3F);
        EXPECT_NEAR(nearest_z("surface=bare"), 1.0F, 1e-3F);
    }
}

TEST_F(GBufferTest, OfTwoFacesInOnePlaneTheOneThatFacesTheCameraWins) {
    Random random(5);
    for (int i = 0; i < 6; ++i) {
        // The back is larger and cut along the other diagonal, so that the depths differ by rounding.
        const glm::vec3 right(1.0F, 0.0F, random.uniform(-1.0F, 1.0F));
        const glm::vec3 up(0.0F, 1.0F, random.uniform(-1.0F, 1.0F));
        std::vector<Quad> quads{{{}, right, up, {.diffuse = kPureGreen}},
                                {{}, -1.3F * right, up, {.diffuse = kPureRed}}};
        if (i % 2 == 0) std::swap(quads[0], quads[1]);
        const FloatImage albedo = values_of(setup_of(quads, "eye=0,0,4 target=0,0,0 fov=10 view=albedo"));
        EXPECT_EQ(std::count_if(albedo.pixels.begin(), albedo.pixels.end(),
                                [](glm::vec4 color) { return glm::vec3(color) != kPureGreen; }),
                  0);
    }
}

TEST_F(GBufferTest, ASolidShowsItsBackWhereItsFrontDoesNotHideIt) {
    std::vector<Quad> cube = cube_at({0, 0, 0});
    for (Quad& face : cube) face.material.diffuse = face.center.z < 0.0F ? kPureRed : kPureGreen;
    EXPECT_EQ(albedo_of(cube), kPureGreen);
    EXPECT_EQ(albedo_of(cube, "eye=0,0,0.5"), kPureRed);    // from inside
    EXPECT_EQ(albedo_of(cube, "eye=0,0,1.001"), kPureRed);  // the near plane cuts the front away
}

TEST_F(GBufferTest, ASolidsBackIsSkippedOnlyFromOutside) {
    const auto patches_that_skip = [](glm::vec3 eye) {
        const StagePointer stage = make_stage(scene_of_quads(cube_at({0, 0, 0})));
        const std::vector<Patch> patches = upload_patches(*stage, gl::Mesh({.index_count = 36}));
        return std::count_if(patches.begin(), patches.end(),
                             [&](const Patch& patch) { return hides_its_backs(patch, {.eye = eye}); });
    };
    EXPECT_EQ(patches_that_skip({0, 0, 4}), 6);
    EXPECT_EQ(patches_that_skip({0, 0, 0.5F}), 0);
}

TEST_F(GBufferTest, ABackThatIsDrawnLateKeepsItsExactDepth) {
    const auto depths_of = [&](float side) {
        return values_of(setup_of({{{}, {side, 0, side}, {0, 1, 0}}},
                                  "eye=0,0,4 target=0,0,0 fov=10 view=depth positions=depth"));
    };
    const FloatImage front = depths_of(1.0F);
    EXPECT_NEAR(depths_of(-1.0F).at(80, 60).r, front.at(80, 60).r, 1e-4F);
    EXPECT_NEAR(front.at(80, 60).r, 4.0F, 0.01F);
}

TEST_F(GBufferTest, AMapWrapsAsItsSamplerSays) {
    const auto albedo_with = [&](Wrap wrap, float u) {
        Material material{.diffuse = glm::vec3(1.0F),
                          .diffuse_map = texture_of({2, 1}, 3, {255, 0, 0, 0, 255, 0})};
        material.diffuse_map.sampler = {wrap, wrap, true};
        material.diffuse_map.uv_set = 1;
        Scene scene = scene_of_quads({pane_at(0.0F, material)});
        scene.more_uvs[0].assign(4, {u, 0.5F});
        return glm::vec3(
            value_at(setup_of(make_stage(scene), "size=32x32 eye=0,0,4 target=0,0,0 view=albedo"), {}));
    };
    EXPECT_EQ(albedo_with(Wrap::Repeat, 1.25F), kPureRed);
    EXPECT_EQ(albedo_with(Wrap::Clamp, 1.25F), kPureGreen);
    EXPECT_EQ(albedo_with(Wrap::Mirror, 1.25F), kPureGreen);
    EXPECT_EQ(albedo_with(Wrap::Mirror, 1.75F), kPureRed);
}

TEST_F(GBufferTest, RaysAndDepthLayersAgreeWithThePictureOnWhatBlocksLight) {
    const auto ao_beside = [&](const Material& material, const char* surface) {
        Quad wall = wall_at({0, 0, 0});
        wall.material = material;
        const ssao::Setup setup =
            with(setup_of({ground(), wall}, "size=64x48 eye=0,3,4 target=0,0,0 preset=ultra"), surface);
        const glm::ivec2 pixel = pixel_of(setup, {0.0F, 0.0F, 0.1F});
        return glm::vec2(ao_of(setup).at(pixel.x, pixel.y), reference_of(setup, 32).at(pixel.x, pixel.y));
    };
    const Material masked{.mask = texture_of({1, 1}, 1, {200}), .mask_cutoff = 0.9F};
    for (const Material& gone : {Material{.is_clear = true}, masked}) {
        EXPECT_TRUE(glm::all(glm::greaterThan(ao_beside(gone, "surface=textured"), glm::vec2(0.95F))));
        EXPECT_TRUE(glm::all(glm::lessThan(ao_beside(gone, "surface=bare"), glm::vec2(0.85F))));
    }
}

}  // namespace
}  // namespace ssao::test
