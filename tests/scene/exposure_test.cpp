#include "scene/staging/exposure.h"

#include <numeric>

#include "scene/made_scenes.h"
#include "scene/staging/plain_rules.h"

namespace ssao::test {
namespace {

/// Its texture coordinates cover the texture once.
Scene square_of(float side, Material material) {
    Scene scene = scene_of(
        builtin::loft({{{0.0F, 0.0F, 0.0F}, {side, 0.0F, 0.0F}}, {{0.0F, side, 0.0F}, {side, side, 0.0F}}}));
    scene.parts[0].material = std::move(material);
    return scene;
}

Scene grey_square(float albedo) { return square_of(1.0F, {.diffuse = glm::vec3(albedo)}); }

TexturePointer two_texels(int channels, std::uint8_t left, std::uint8_t right) {
    TextureImage image{{2, 1}, channels, std::vector(channels, left)};
    image.texels.insert(image.texels.end(), channels, right);
    return std::make_shared<const TextureImage>(image);
}

float mean_albedo(const Scene& scene) {
    const std::vector<float> albedos = sample_albedos(scene);
    return static_cast<float>(std::accumulate(albedos.begin(), albedos.end(), 0.0) /
                              static_cast<double>(albedos.size()));
}

TEST(Exposure, AlbedoIsWeightedByArea) {
    Scene scene = square_of(3.0F, {.diffuse = glm::vec3(0.1F)});
    const Scene small = grey_square(0.9F);
    Part& added = scene.parts.emplace_back(small.parts[0]);
    for (std::uint32_t& index : added.indices) index += static_cast<std::uint32_t>(scene.vertices.size());
    scene.vertices.insert(scene.vertices.end(), small.vertices.begin(), small.vertices.end());
    EXPECT_NEAR(mean_albedo(scene), (9.0F * 0.1F + 0.9F) / 10.0F, 1e-3F);
}

TEST(Exposure, AlbedoIncludesTexturesAndVertexColoursButNotHoles) {
    Scene scene = square_of(1.0F, {.diffuse = glm::vec3(0.8F), .diffuse_map = two_texels(3, 0, 255)});
    EXPECT_NEAR(mean_albedo(scene), 0.4F, 0.02F);
    scene.parts[0].material.mask = two_texels(1, 0, 255);
    EXPECT_NEAR(mean_albedo(scene), 0.8F, 1e-4F);
    for (Vertex& vertex : scene.vertices) vertex.color = glm::u8vec4(188);  // a half, in sRGB
    EXPECT_NEAR(mean_albedo(scene), 0.4F, 0.005F);
}

TEST(Exposure, WildTextureCoordinatesStayInsideTheTexture) {
    Scene scene = square_of(1.0F, {.diffuse = glm::vec3(1.0F), .diffuse_map = two_texels(3, 255, 255)});
    scene.vertices[0].uv = {3e38F, -1e-30F};
    scene.vertices[1].uv = {-3e38F, -1e-30F};
    EXPECT_NEAR(mean_albedo(scene), 1.0F, 1e-4F);
}

TEST(Exposure, LiftsADarkSceneButLeavesItDarkerThanALightOne) {
    EXPECT_FLOAT_EQ(automatic_exposure({0.6F}), 1.0F);
    float before = 0.0F;
    for (const float albedo : {0.05F, 0.1F, 0.2F, 0.4F, 0.6F, 1.0F}) {
        const float exposure = automatic_exposure({albedo});
        EXPECT_EQ(exposure > 1.001F, albedo < 0.6F);
        EXPECT_GT(exposure * albedo, std::max(before, 0.25F));
        before = exposure * albedo;
    }
    EXPECT_FLOAT_EQ(automatic_exposure({0.0F}), 10.0F);
}

TEST(Exposure, StopsBeforeABrightPartBurnsOut) {
    std::vector<float> mostly_black(80, 0.0F);
    mostly_black.resize(100, 0.625F);
    EXPECT_NEAR(automatic_exposure(mostly_black), 1.1F / 0.625F, 1e-3F);
    EXPECT_NEAR(plain_exposure(mostly_black), 1.0F / 0.625F, 1e-3F);
}

TEST(Exposure, ThePlainRuleRisesFromOneToThree) {
    EXPECT_FLOAT_EQ(plain_exposure({0.8F}), 1.0F);
    EXPECT_NEAR(plain_exposure({0.2F}), 2.0F, 0.5F);
    EXPECT_FLOAT_EQ(plain_exposure({0.0F}), 3.0F);
}

TEST(Exposure, SmallBrightPartsOfADarkModelKeepTheirColour) {
    std::vector<float> albedos(100, 0.1F);
    EXPECT_EQ(sparing_highlights(4.0F, albedos), 4.0F);
    std::fill_n(albedos.begin(), 5, 0.5F);
    EXPECT_FLOAT_EQ(sparing_highlights(4.0F, albedos), 2.0F);
    std::fill_n(albedos.begin(), 5, 1.0F);
    EXPECT_FLOAT_EQ(sparing_highlights(4.0F, albedos), 1.8F);  // the model must not go black for them
}

}  // namespace
}  // namespace ssao::test
