// The cross-section and the sum that the inspector and `explain` share, on scenes whose answers are known.
#include <numbers>

#include "base/random.h"
#include "render/rig.h"
#include "settings/presets.h"
#include "study/explain/pixel_sum.h"
#include "study/explain/telling_pixel.h"

namespace ssao::test {
namespace {

class Inspected : public RenderTest {
protected:
    static constexpr glm::vec3 kHalfARadiusFromTheWall{0.0F, 0.0F, 0.5F};

    /// The eye looks down at 45 degrees, so an upright cut is at right angles to the crease.
    static ssao::Setup facing_corner(std::string_view options) {
        return with(corner_setup("eye=0,3,3.5 target=0,0,0.5 size=129x97"), options);
    }

    void inspect(const ssao::Setup& setup, glm::vec3 point, std::optional<float> cut = 90.0F) {
        renderer.draw_converged(setup);
        seen_ = renderer.inspect(pixel_of(setup, point)).value();
        section_ = cut_through(seen_, setup, cut);
        sum_ = pixel_sum(seen_, section_, setup);
    }

    float value_of(std::string_view name) const {
        for (const SumLine& line : sum_)
            if (line.name.starts_with(name)) return line.value.value();
        ADD_FAILURE() << "no line " << name;
        return 0.0F;
    }

    Inspection seen_;
    CrossSection section_;
    std::vector<SumLine> sum_;
};

TEST_F(Inspected, TheCutOfACornerHasItsEyeNormalProfileAndBlockedAngle) {
    inspect(facing_corner(""), kHalfARadiusFromTheWall);
    EXPECT_NEAR(section_.eye.x, 0.0F, 1e-4);
    EXPECT_NEAR(section_.eye.y, 3.0F * std::numbers::sqrt2, 0.01);
    EXPECT_NEAR(glm::degrees(section_.normal_angle()), 45.0F, 0.1);

    // The wall leaves the radius acos(1/2) above the floor.
    ASSERT_EQ(section_.truly_blocked.size(), 1U);
    EXPECT_NEAR(glm::degrees(section_.truly_blocked[0].from), 75.0F, 0.5);
    EXPECT_NEAR(glm::degrees(section_.truly_blocked[0].to), 135.0F, 0.5);

    ASSERT_EQ(section_.profile.size(), 1U);
    for (const Segment step : section_.profile[0]) {
        const glm::vec3 point = section_.plane.to_world((step.from + step.to) / 2.0F);
        EXPECT_NEAR(std::min(point.y, point.z), 0.0F, 0.01) << "neither on the floor nor on the wall";
    }
}

TEST_F(Inspected, EachSampleIsJoinedToTheSurfaceOnItsLineOfSight) {
    inspect(facing_corner("bias=0.1 slope-bias=false range-check=off"), kHalfARadiusFromTheWall);
    ASSERT_EQ(seen_.samples.size(), 48U);
    const glm::vec3 eye = seen_.camera.eye;
    for (const KernelSample& sample : seen_.samples) {
        const glm::vec3 tested = sample.tested.value();
        EXPECT_NEAR(glm::distance(glm::normalize(tested - eye), glm::normalize(sample.position - eye)), 0,
                    1e-4);
        EXPECT_NEAR(std::min(tested.y, tested.z), 0.0F, 0.04);
        const float behind = glm::dot(tested - sample.position, seen_.camera.to_world()[2]);
        EXPECT_EQ(sample.state, behind >= 0.1F ? SampleState::Occluded : SampleState::Open);
    }
}

TEST_F(Inspected, TheRealGeometryGoesOnWhereTheDepthBufferEnds) {
    // A panel between the eye and the floor, which hides the floor from z = -0.25 to z = -1.5.
    const ssao::Setup setup =
        setup_of({ground(), wall_at({0, 0.6F, 0.5F}, 0.3F)}, "eye=0,3,3 target=0,0,0.5");
    inspect(setup, {0.0F, 0.0F, 0.6F});
    const auto floor_under = [&](const std::vector<Segment>& segments, float z) {
        return std::any_of(segments.begin(), segments.end(), [&](Segment segment) {
            const glm::vec3 from = section_.plane.to_world(segment.from);
            const glm::vec3 to = section_.plane.to_world(segment.to);
            return std::abs(from.y) + std::abs(to.y) < 0.1F && (from.z - z) * (to.z - z) < 0.003F;
        });
    };
    EXPECT_TRUE(floor_under(section_.geometry, -0.2F));
    EXPECT_FALSE(floor_under(section_.profile.at(0), -0.2F));
    EXPECT_TRUE(floor_under(section_.profile.at(0), 1.0F));
}

TEST_F(Inspected, TheSumLeadsFromTheSamplesThroughThePowerToTheTruth) {
    const ssao::Setup setup = facing_corner("kernel-shape=spiral range-check=off intensity=2 power=3");
    inspect(setup, kHalfARadiusFromTheWall);
    const auto hits = std::count_if(seen_.samples.begin(), seen_.samples.end(),
                                    [](const KernelSample& s) { return s.state == SampleState::Occluded; });
    ASSERT_GT(hits, 0);
    const double share = static_cast<double>(hits) / 48.0;
    EXPECT_EQ(value_of(fmt::format("{} occluded", hits)), static_cast<float>(hits));
    EXPECT_NEAR(value_of("Occlusion"), share, 1e-6);
    EXPECT_NEAR(value_of("Power"), std::pow(1.0 - 2.0 * share, 3.0), 1e-4);
    EXPECT_NEAR(value_of("Blur"), renderer.read_ao().at(seen_.pixel.x, seen_.pixel.y), 1e-6);

    // Cosine-weighted rays are even on the unit disc, and the wall stops those beyond a chord at 1/2.
    EXPECT_EQ(sum_.back().role, SumLine::Role::Truth);
    EXPECT_NEAR(value_of("Ray traced"), 1.0 - (std::acos(0.5) - 0.5 * std::sqrt(0.75)) / std::numbers::pi,
                0.003);
}

TEST_F(Inspected, EveryPresetsNotesAddUpToWhatItsPassStored) {
    for (const std::string& preset : preset_names()) {
        SCOPED_TRACE(preset);
        inspect(with(facing_corner("preset=" + preset), "accumulate=1 reference-rays=0"), {0.0F, 0.0F, 0.2F});
        const ShaderSum sum = seen_.sum.value();
        EXPECT_FALSE(seen_.is_cut_short);
        EXPECT_FALSE(section_.samples.empty());
        EXPECT_NEAR(sum.terms / sum.divisor, sum.occlusion, 1e-4);
        EXPECT_NEAR(sum.ao, seen_.raw_ao, 0.004);
    }
}

TEST_F(Inspected, ASlicesHorizonsAndSectorsLieWhereTheWallIs) {
    for (const char* options : {"bitmask=false", "bitmask=true thickness=4"}) {
        SCOPED_TRACE(options);
        inspect(
            with(facing_corner("method=gtao kernel-size=256 bias=0"), fmt::format("slices=4 {}", options)),
            kHalfARadiusFromTheWall);
        ASSERT_EQ(section_.halves.size(), 2U);
        ASSERT_EQ(section_.truly_blocked.size(), 1U);
        const AngleRange truth = section_.truly_blocked[0];
        const bool wall_is_right = truth.from > 0.0F;
        EXPECT_NEAR(section_.halves[wall_is_right ? 0 : 1].term.value(), 0.0F, 1e-4);

        const std::vector<AngleRange>& blocked = section_.halves[wall_is_right ? 1 : 0].blocked;
        ASSERT_FALSE(blocked.empty());
        EXPECT_NEAR(std::min(blocked.front().from, blocked.back().from), truth.from, 0.1);
        EXPECT_NEAR(std::max(blocked.front().to, blocked.back().to), truth.to, 0.1);
    }
}

TEST_F(Inspected, ATellingPixelIsInAPlainCreaseAndNotAmongClutter) {
    // The clutter is in the middle of the picture, and is darker than the crease.
    std::vector quads = {ground(), wall_at({0, 0, 0})};
    Random random(1);
    for (int i = 0; i < 150; ++i)
        quads.push_back(wall_at(
            glm::vec3(random.uniform() - 0.5F, 0.6F * random.uniform(), 0.8F * random.uniform()) * 2.0F,
            0.12F));
    const ssao::Setup setup = setup_of(quads, "eye=0,4,5 target=0,0,0.5 size=200x100");
    renderer.draw_converged(setup);
    const glm::ivec2 pixel = telling_pixel(renderer, setup, {{0, 0}, {200, 100}}).value();
    const glm::vec3 point = renderer.inspect(pixel).value().position;
    EXPECT_GT(std::abs(point.x), 1.9F);
    EXPECT_LT(point.y + point.z, 0.7F);
}

TEST_F(Inspected, ATellingPixelIsOccludedEvenIfOnlyOpenGroundIsPlain) {
    std::vector quads = {ground()};
    for (const float at : {-0.3F, 0.0F, 0.3F}) quads.push_back(wall_at({at, 0.1F, at}, 0.2F));
    const ssao::Setup setup = setup_of(quads, "eye=1,3,4 target=0,0,0");
    const GreyImage ao = ao_of(setup);
    const glm::ivec2 pixel = telling_pixel(renderer, setup, {{0, 0}, ao.size}).value();
    EXPECT_LT(ao.at(pixel.x, pixel.y), 0.95F);
}

TEST_F(Inspected, TheDefaultKernelShowsAsRaysThatEndAtEveryFourthSample) {
    inspect(facing_corner("range-check=off"), {0.0F, 0.0F, 0.2F});
    ASSERT_EQ(section_.rays.size(), 12U);
    for (std::size_t i = 0; i < 12; ++i) {
        const std::span points = std::span(seen_.samples).subspan(4 * i, 4);
        const bool is_blocked = std::any_of(
            points.begin(), points.end(), [](const KernelSample& s) { return s.state != SampleState::Open; });
        EXPECT_EQ(section_.rays[i].blocked, is_blocked ? 1.0F : 0.0F);
        EXPECT_EQ(section_.rays[i].end, points.back().position);
    }
    EXPECT_NEAR(value_of("Power"), std::pow(value_of("Blur"), 2.0F), 1e-4);
    EXPECT_EQ(value_of("Power"), seen_.ao);
    inspect(facing_corner("preset=learnopengl"), {0.0F, 0.0F, 0.2F});
    EXPECT_TRUE(section_.rays.empty());
}

TEST_F(Inspected, ATellingPixelIsInTheCreaseAndNeverOnTheBackground) {
    ssao::Setup setup = facing_corner("size=64x48");
    renderer.draw_converged(setup);
    const glm::ivec2 pixel = telling_pixel(renderer, setup, {{0, 0}, {64, 48}}).value();
    const glm::vec3 point = renderer.inspect(pixel).value().position;
    EXPECT_LT(point.y + point.z, 0.6F);

    setup = with(setup, "target=0,9,9");
    renderer.draw_converged(setup);
    EXPECT_FALSE(telling_pixel(renderer, setup, {{0, 0}, {64, 48}}));
}

}  // namespace
}  // namespace ssao::test
