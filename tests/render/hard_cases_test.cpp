// Views on which a screen-space method is easily wrong, against the ray-traced reference.
#include "base/random.h"
#include "image/metrics.h"
#include "render/rig.h"

namespace ssao::test {
namespace {

std::vector<Quad> box_quads(glm::vec3 center, glm::vec3 half_size) {
    std::vector<Quad> faces;
    const glm::mat3 axes(half_size.x, 0, 0, 0, half_size.y, 0, 0, 0, half_size.z);
    for (int axis = 0; axis < 3; ++axis)
        for (const float sign : {-1.0F, 1.0F})
            faces.push_back({center + sign * axes[axis], sign * axes[(axis + 1) % 3], axes[(axis + 2) % 3]});
    return faces;
}

std::vector<Quad> box_before_wall(glm::vec3 center, glm::vec3 half_size) {
    std::vector<Quad> quads = box_quads(center, half_size);
    quads.insert(quads.end(), {ground(), wall_at({0, 1.5F, -2}, 1.5F)});
    return quads;
}

/// How much darker than the reference the picture is at its worst pixel.
float worst_darkening(const GreyImage& ao, const GreyImage& reference) {
    float worst = 0.0F;
    for (std::size_t i = 0; i < ao.pixels.size(); ++i)
        worst = std::max(worst, reference.pixels[i] - ao.pixels[i]);
    return worst;
}

using HardCases = RenderTest;

TEST_F(HardCases, ALongLensIsAsCleanAsWithFullFloats) {
    for (const char* camera : {"eye=200,150,250 fov=1", "eye=40,30,50 fov=5"}) {
        const ssao::Setup setup = setup_of(box_before_wall({0, 0.5F, 0}, glm::vec3(0.5F)),
                                           fmt::format("size=240x180 radius=0.5 target=0,1,0 {}", camera));
        const GreyImage reference = reference_of(setup, 64);
        for (const std::string preset : {"preset=fast", "preset=balanced", "preset=high"}) {
            const GreyImage ao = ao_of(with(setup, preset));
            EXPECT_LT(rmse(ao, ao_of(with(setup, preset + " half-floats=false"))), 0.002) << preset << camera;
            EXPECT_LT(rmse(ao, reference), 0.035) << preset << camera;
        }
    }
}

TEST_F(HardCases, HighKeepsTheShadowOfADeepBlockOnAWall) {
    const ssao::Setup setup = setup_of(box_before_wall({0.75F, 1, -0.7F}, {0.75F, 1, 0.5F}),
                                       "preset=high eye=-1,1.3,3 target=0,1.3,-2 fov=28");
    const glm::ivec2 pixel = pixel_of(setup, {0.2F, 1.3F, -2});
    const double truth = mean_near(reference_of(setup, 64), pixel);
    ASSERT_LT(truth, 0.9);
    EXPECT_NEAR(mean_near(ao_of(setup), pixel), truth, 0.07);
}

TEST_F(HardCases, HighDrawsNoLineAlongOpenEdges) {
    const ssao::Setup setup = setup_of({ground(), wall_at({0, 3, 0}, 1.0F)},
                                       "preset=high radius=0.5 eye=40,30,50 target=0,3,0 fov=3");
    EXPECT_GE(darkest(ao_of(setup)), 0.98F);
}

TEST_F(HardCases, ACubeWithAveragedNormalsStaysLightAndSmooth) {
    Scene cube = scene_of_quads(box_quads({0, 0, 0}, glm::vec3(1.0F)));
    for (Vertex& vertex : cube.vertices) vertex.normal = glm::normalize(vertex.position);
    const ssao::Setup setup =
        setup_of(make_stage(cube), "size=240x180 radius=0.3 eye=3,2,5 target=0,0,0 fov=40");
    const GreyImage reference = reference_of(setup, 256);
    for (const std::string preset : {"classic", "fast", "balanced", "high"}) {
        const double error = rmse(ao_of(with(setup, "preset=" + preset)), reference);
        EXPECT_LT(error, 0.08) << preset;
        EXPECT_LT(error, 0.8 * rmse(ao_of(with(setup, "normals=gbuffer preset=" + preset)), reference))
            << preset;
    }
}

TEST_F(HardCases, BentNormalsAreFiniteBesideTheBackground) {
    for (const std::string preset : {"classic", "fast"}) {
        const ssao::Setup setup =
            setup_of({wall_at({0, 0, 0}, 1.0F)}, "eye=1,1,5 target=0,0,0 view=bent-normals preset=" + preset);
        for (const glm::vec4 value : values_of(setup).pixels) ASSERT_TRUE(std::isfinite(value.x)) << preset;
    }
}

TEST_F(HardCases, ANoisyNormalMapLeavesNoSpecksAtHalfResolution) {
    constexpr int kSide = 32;
    Random random(1);
    std::vector<std::uint8_t> tilts(std::size_t{2} * kSide * kSide);
    for (std::uint8_t& tilt : tilts) tilt = static_cast<std::uint8_t>(128.0F + 85.0F * random.uniform(-1.0F));
    Quad card = wall_at({0, 0, 0}, 1.0F);
    card.material.normal_map = texture_of({kSide, kSide}, 2, tilts);
    const ssao::Setup setup = setup_of({card}, "radius=0.3 eye=3,1,3 target=0,0,0 fov=35");
    const GreyImage reference = reference_of(setup, 256);
    for (const std::string preset : {"fast", "balanced"})
        EXPECT_LT(worst_darkening(ao_of(with(setup, "preset=" + preset)), reference), 0.3F) << preset;
}

}  // namespace
}  // namespace ssao::test
