#include <glm/gtc/color_space.hpp>

#include "base/limits.h"
#include "render/rig.h"

namespace ssao::test {
namespace {

constexpr glm::vec3 kRed{1, 0, 0};
constexpr glm::vec3 kBlue{0, 0, 1};
const PaintShot kAtTheOrigin{{0, 0, 5}, {0, 0, -1}, kRed, 1.0};

class Paint : public RenderTest {
protected:
    static ssao::Setup painted(const std::vector<Quad>& quads, std::vector<PaintShot> shots,
                               const std::string& options = "") {
        ssao::Setup setup = setup_of(quads, "eye=0,0,4 target=0,0,0 size=200x200 view=albedo " + options);
        setup.settings.paint.shots = std::move(shots);
        return setup;
    }
    bool is_red(const ssao::Setup& setup, glm::vec3 point) {
        return glm::distance(glm::vec3(value_at(setup, point)), kRed) < 0.01F;
    }

    /// For points on a circle about the origin in the plane of `right` and `up`, whether each is red.
    std::vector<int> ring(const ssao::Setup& setup, float radius, glm::vec3 right = {1, 0, 0},
                          glm::vec3 up = {0, 1, 0}) {
        std::vector<int> marks(100);
        for (int i = 0; i < 100; ++i) {
            const float angle = 0.0628F * static_cast<float>(i);
            marks[i] = is_red(setup, radius * (std::cos(angle) * right + std::sin(angle) * up)) ? 1 : 0;
        }
        return marks;
    }
};

TEST_F(Paint, ASplatIsSolidInsideCleanOutsideAndRaggedBetweenOnWallsAndFloorsAlike) {
    const ssao::Setup wall = painted({wall_at({0, 0, 0})}, {kAtTheOrigin});
    const ssao::Setup floor = painted({ground()}, {{{0, 5, 0}, {0, -1, 0}, kRed, 1.0}}, "eye=0,4,1");
    for (const auto& [setup, up] :
         {std::pair(wall, glm::vec3(0, 1, 0)), std::pair(floor, glm::vec3(0, 0, 1))}) {
        EXPECT_THAT(ring(setup, 0.3F, {1, 0, 0}, up), testing::Each(1));
        EXPECT_THAT(ring(setup, 0.7F, {1, 0, 0}, up), testing::IsSupersetOf({0, 1}));
        EXPECT_THAT(ring(setup, 1.03F, {1, 0, 0}, up), testing::Each(0));
    }
    EXPECT_THAT(ring(with(wall, "paint-roughness=0"), 0.9F), testing::Each(1));
}

TEST_F(Paint, TheOutlineStaysOnTheSurfaceAsTheCameraMoves) {
    const ssao::Setup setup = painted({wall_at({0, 0, 0})}, {kAtTheOrigin}, "size=400x400 fov=40");
    const std::vector<int> first = ring(setup, 0.7F);
    const std::vector<int> second = ring(with(setup, "eye=2,1,3"), 0.7F);
    int different = 0;
    for (std::size_t i = 0; i < first.size(); ++i) different += first[i] ^ second[i];
    EXPECT_LE(different, 8);
}

TEST_F(Paint, OverlapsHaveNoPaleRingsAndTheLaterShotIsOnTop) {
    const ssao::Setup setup =
        painted({wall_at({0, 0, 0})}, {kAtTheOrigin, {{0.8, 0, 5}, {0, 0, -1}, kBlue, 1.0}});
    EXPECT_LT(glm::distance(glm::vec3(value_at(setup, {0.6F, 0, 0})), kBlue), 0.01F);
    for (const glm::vec4 albedo : values_of(setup).pixels) {
        const glm::vec4 srgb = glm::convertLinearToSRGB(albedo);
        const bool is_bare = std::abs(albedo.g - 0.8F) < 0.01F;
        ASSERT_TRUE(is_bare || (albedo.g == 0.0F && std::abs(srgb.r + srgb.b - 1.0F) < 0.01F));
    }
}

TEST_F(Paint, NothingBehindTheShooterIsPainted) {
    for (const char* mode : {"paint-through-walls=false", "paint-through-walls=true"})
        EXPECT_FALSE(
            is_red(painted({wall_at({0, 0, 0})}, {{{0, 0, 0.1}, {0, 0, 1}, kRed, 1.0}}, mode), {0, 0, 0}));
}

TEST_F(Paint, TheWallBehindAWallAndTheBackOfAWallStayClean) {
    const ssao::Setup between =
        painted({wall_at({0, 0, 0}), wall_at({0, 0, 0.2F})}, {kAtTheOrigin}, "eye=0,0,0.15");
    EXPECT_FALSE(is_red(between, {0, 0, 0}));
    EXPECT_TRUE(is_red(with(between, "paint-through-walls=true"), {0, 0, 0}));
    EXPECT_FALSE(is_red(painted({wall_at({0, 0, 0})}, {kAtTheOrigin}, "eye=0,0,-4"), {0, 0, 0}));
}

TEST_F(Paint, AColumnShieldsWhatIsBehindIt) {
    const ssao::Setup setup = painted({wall_at({0, 0, 0}), {{0, 0, 2}, {0.2F, 0, 0}, {0, 5, 0}}},
                                      {kAtTheOrigin}, "eye=3,0,5 target=0,0,1 paint-roughness=0");
    EXPECT_TRUE(is_red(setup, {0, 0, 2}));
    EXPECT_FALSE(is_red(setup, {0, 0, 0}));
    EXPECT_TRUE(is_red(setup, {0.4F, 0, 0}));
    EXPECT_TRUE(is_red(setup, {-0.4F, 0, 0}));
}

TEST_F(Paint, AGlancingShotLeavesNoGaps) {
    const ssao::Setup setup =
        painted({ground()}, {{{-10, 1.2, 0}, {10, -1.2, 0}, kRed, 0.5}}, "eye=0,6,1 paint-roughness=0");
    for (int i = -30; i <= 30; ++i) EXPECT_TRUE(is_red(setup, {0.1F * static_cast<float>(i), 0, 0})) << i;
}

TEST_F(Paint, AnOldShotShowsRoundHundredsOfNewerOnes) {
    std::vector<PaintShot> shots(400, {{0, 0, 5}, {0, 0, -1}, kBlue, 0.4});
    shots.front() = kAtTheOrigin;
    const ssao::Setup setup = painted({wall_at({0, 0, 0})}, shots, "paint-roughness=0");
    EXPECT_THAT(ring(setup, 0.2F), testing::Each(0));
    EXPECT_THAT(ring(setup, 0.6F), testing::Each(1));
}

TEST_F(Paint, AoShadesIt) {
    const ssao::Setup setup = painted({ground(), wall_at({0, 0, 0})}, {{{0, 3, 3}, {0, -1, -1}, kRed, 1.0}},
                                      "eye=0,3,4 preset=lund view=final");
    const glm::vec4 light = value_at(setup, {0, 0, 0.05F});
    EXPECT_EQ(light.g, 0.0F);
    EXPECT_NEAR(light.r, value_at(with(setup, "view=ao"), {0, 0, 0.05F}).r, 0.01F);
    EXPECT_LT(light.r, 0.8F);
}

TEST_F(Paint, KeepsTheFirstAndTheLastOfAllItsShotsAndCostsNothingWithNone) {
    std::vector<PaintShot> shots(limits::kPaintShots, {{0, 50, 5}, {0, 1, 0}, kBlue, 0.1});
    shots.front() = {{-1, 0, 5}, {0, 0, -1}, kRed, 0.5};
    shots.back() = {{1, 0, 5}, {0, 0, -1}, kRed, 0.5};
    ssao::Setup setup = painted({wall_at({0, 0, 0})}, shots);
    EXPECT_TRUE(is_red(setup, {-1, 0, 0}));
    EXPECT_TRUE(is_red(setup, {1, 0, 0}));
    setup.settings.paint.shots.pop_back();
    EXPECT_FALSE(is_red(setup, {1, 0, 0}));
    setup.settings.paint.shots.clear();
    EXPECT_FALSE(is_red(setup, {-1, 0, 0}));
    for (const PassTime& pass : renderer.pass_times()) EXPECT_NE(pass.name, "paint");
}

}  // namespace
}  // namespace ssao::test
