#include <cmath>
#include <numbers>

#include "render/rig.h"

namespace ssao::test {
namespace {

/// On the floor y = 0, `away` radii from the wall z = 0. Seen from above, cosine-weighted rays fill the unit
/// disc evenly, and the wall blocks those beyond a chord at `away`. These are the moments of the rest.
glm::vec3 bent_normal_near_wall(float away) {
    const float upward = 1.0F / 3.0F + away / 2.0F - away * away * away / 6.0F;
    const float outward = 2.0F * std::pow(1.0F - away * away, 1.5F) / (3.0F * std::numbers::pi_v<float>);
    return glm::normalize(glm::vec3(0.0F, upward, outward));
}

float degrees_between(glm::vec3 a, glm::vec3 b) {
    return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)));
}

class BentNormals : public RenderTest {
protected:
    /// The pixel that shows the floor about `away` radii from the wall, and the answer at its centre.
    static std::pair<glm::ivec2, glm::vec3> floor_pixel(const ssao::Setup& setup, float away) {
        const glm::ivec2 pixel = pixel_of(setup, {0.0F, 0.0F, away});
        const Camera camera = setup.camera();
        const glm::vec3 ray = camera.ray_through(glm::vec2(pixel) + 0.5F);
        return {pixel, bent_normal_near_wall(std::min(camera.eye.z - ray.z * camera.eye.y / ray.y, 1.0F))};
    }
    ssao::Setup with_shader(const ssao::Setup& setup, std::string_view text) {
        ssao::Setup own = setup;
        own.settings.occlusion.method = utf8(folder_.write("own.glsl", text));
        return with(own, "");
    }

private:
    TemporaryFolder folder_;
};

TEST_F(BentNormals, TheReferenceMeetsTheClosedFormAtTheFootOfAWall) {
    // At the very foot, half the sky is gone and the lean is atan(2 / pi).
    EXPECT_NEAR(degrees_between(bent_normal_near_wall(0.0F), {0, 1, 0}), 32.48F, 0.01F);

    const ssao::Setup setup = corner_setup("size=24x32 fov=30");
    ReferenceTracer tracer(setup.ray_scene(), renderer.surface_points(setup), 1.0F, true);
    tracer.trace_to(512, ignore_progress).finish();
    const FloatImage traced = tracer.bent_normals();
    for (const float away : {0.12F, 0.3F, 0.6F, 1.2F}) {
        const auto [pixel, answer] = floor_pixel(setup, away);
        EXPECT_LT(degrees_between(traced.at(pixel.x, pixel.y), answer), 0.7F) << away;
    }
}

TEST_F(BentNormals, TheMethodsComeNearItThere) {
    for (const auto& [preset, most_degrees] :
         {std::pair{"classic", 8.0F}, {"fast", 6.0F}, {"high", 4.0F}, {"ultra", 3.0F}}) {
        const ssao::Setup setup =
            with(with(corner_setup("fov=40"), fmt::format("preset={}", preset)), "view=bent-normals");
        const FloatImage normals = values_of(setup);
        for (const float away : {0.1F, 0.3F, 0.6F, 1.3F}) {
            const auto [pixel, answer] = floor_pixel(setup, away);
            const glm::vec3 found = setup.camera().to_world() * glm::vec3(normals.at(pixel.x, pixel.y));
            EXPECT_NEAR(glm::length(found), 1.0F, 2e-3F);
            EXPECT_LT(degrees_between(found, answer), away > 1.0F ? 0.5F : most_degrees) << preset << away;
        }
    }
}

TEST_F(BentNormals, AUsersShaderGivesItsOwnWithOneCall) {
    const ssao::Setup wall = setup_of({wall_at({0, 0, 0})}, "eye=0,0,3 target=0,0,0 view=bent-normals");
    const ssao::Setup noting = with_shader(
        wall, "float occlusion(Pixel pixel) { note_bent_normal(vec3(0.3, 0.0, 0.4)); return 0.5; }");
    EXPECT_TRUE(noting.method->notes_bent_normal);
    EXPECT_LT(degrees_between(value_at(noting, {0, 0, 0}), {0.6F, 0.0F, 0.8F}), 0.2F);

    const ssao::Setup silent =
        with_shader(wall, "float occlusion(Pixel pixel) { return 0.5; }  // no note_bent_normal()");
    EXPECT_FALSE(silent.method->notes_bent_normal);
    EXPECT_LT(degrees_between(value_at(silent, {0, 0, 0}), {0, 0, 1}), 0.2F);
}

TEST_F(BentNormals, AWallTakesTheColourOfWhatItCanSee) {
    const Quad roof{{0, 3, 0}, {20, 0, 0}, {0, 0, 20}};
    const ssao::Setup even =
        setup_of({ground(), wall_at({0, 0, 0}), roof}, "eye=0,1.5,4 target=0,1.5,0 fov=60 light=0");
    const auto gain_at = [&](float height) {
        return glm::vec3(value_at(with(even, "bent-normals=true"), {0, height, 0})) /
               glm::vec3(value_at(even, {0, height, 0}));
    };
    // Its foot sees the cool, bright sky, and under the roof it sees the warm, dim ground.
    const glm::vec3 foot = gain_at(0.15F);
    EXPECT_GT(foot.r, 1.05F);
    EXPECT_GT(foot.b, foot.r + 0.03F);
    const glm::vec3 top = gain_at(2.85F);
    EXPECT_LT(top.r, 0.95F);
    EXPECT_LT(top.b, top.r - 0.03F);
    EXPECT_NEAR(gain_at(1.5F).b, 1.0F, 0.005F);
}

TEST_F(BentNormals, LeaveTheAoAloneAndHaveNoPassWhileOff) {
    const auto has_pass = [&] {
        const std::vector<PassTime> times = renderer.pass_times();
        return std::any_of(times.begin(), times.end(),
                           [](const PassTime& time) { return time.name == kBentNormalsPass.name; });
    };
    const GreyImage ao = ao_of(corner_setup("bent-normals=true"));
    EXPECT_TRUE(has_pass());
    EXPECT_TRUE(ao_of(corner_setup("")) == ao);
    EXPECT_FALSE(has_pass());
}

}  // namespace
}  // namespace ssao::test
