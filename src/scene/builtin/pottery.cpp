#include "scene/builtin/furnishings.h"

#include <cmath>

#include "base/random.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr float kSoilLevel = 0.72F;

Mesh ribbed_urn() {
    constexpr int kRibs = 14;
    const Profile foot{{0.19F, 0.0F}, {0.19F, 0.05F}, {0.13F, 0.08F}, {0.1F, 0.13F}};
    const Profile belly = curve_through({{0.12F, 0.17F}, {0.27F, 0.27F}, {0.33F, 0.42F}, {0.29F, 0.54F}}, 2);
    const Profile rim{{0.26F, 0.57F}, {0.27F, 0.66F}, {0.33F, 0.74F},     {0.37F, 0.76F},
                      {0.37F, 0.8F},  {0.3F, 0.8F},   {0.27F, kSoilLevel}};
    return lathe(joined({foot, belly, rim}), 4 * kRibs, [](float turns, glm::vec2 point) {
        const bool is_belly = point.y > 0.18F && point.y < 0.55F;
        return is_belly ? 0.94F + 0.1F * std::abs(std::sin(kHalfTurn * kRibs * turns)) : 1.0F;
    });
}

/// Leaves the origin `lean` radians from upright, towards +Z, and droops along an arc.
Mesh frond(float length, float lean, float droop) {
    const auto point = [&](float u, float v) {
        const float angle = lean + droop * v;
        const glm::vec3 spine =
            length / droop *
            glm::vec3(0.0F, std::sin(angle) - std::sin(lean), std::cos(lean) - std::cos(angle));
        const glm::vec3 underside(0.0F, -std::sin(angle), std::cos(angle));
        const float across = 0.3F * length * (u - 0.5F);
        return spine + glm::vec3(across, 0.0F, 0.0F) + 0.35F * std::abs(across) * underside;
    };
    return loft(sample_rows(2, 7, point), Edges::Soft);
}

}  // namespace

Mesh amphora() {
    const Profile body = curve_through({{0.1F, 0.05F},
                                        {0.2F, 0.22F},
                                        {0.29F, 0.52F},
                                        {0.23F, 0.71F},
                                        {0.1F, 0.81F},
                                        {0.095F, 0.92F},
                                        {0.14F, 0.97F}},
                                       3);
    Mesh jar = lathe(
        joined({{{0.14F, 0.0F}, {0.14F, 0.03F}}, body, {{0.14F, 1.0F}, {0.1F, 1.0F}, {0.06F, 0.85F}}}), 28);
    const auto loop = [](float t) {
        const float angle = 3.3F * t - 0.9F;
        return glm::vec3(0.16F + 0.125F * std::cos(angle), 0.785F + 0.135F * std::sin(angle), 0.0F);
    };
    jar.add(
        ring_of(bar(
                    loop, {0.0F, 0.0F, 1.0F}, [](float /*t*/) { return glm::vec2(0.03F, 0.018F); }, 10, 6),
                2));
    return jar;
}

Assembly potted_fern(Finish finish, std::uint32_t seed) {
    constexpr int kFronds = 26;
    constexpr float kGoldenAngle = 2.39996F;  // spreads the fronds evenly, as a plant does
    Assembly plant;
    plant.add(finish, ribbed_urn());
    plant.add(Finish::Wood, rod(0.28F, 0.02F, 16), at(0.0F, kSoilLevel, 0.0F));
    Random random(seed);
    for (int i = 0; i < kFronds; ++i) {
        const float length = random.uniform(0.85F, 1.2F);
        const float droop = random.uniform(0.9F, 1.5F);
        const float heading = kGoldenAngle * static_cast<float>(i) + random.uniform(-0.3F, 0.3F);
        plant.add(Finish::Fronds, frond(length, 0.95F * fraction(i, kFronds) - 0.15F, droop),
                  about_y(heading) * at(0.0F, kSoilLevel, 0.06F));
    }
    return plant;
}

}  // namespace ssao::builtin
