#include "scene/builtin/atrium_plan.h"
#include "scene/builtin/built_in.h"
#include "scene/builtin/furnishings.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr float kOutside = kAisleDepth + 0.4F;
constexpr int kCourtSteps = 3;
constexpr float kRiser = kAisleLevel / kCourtSteps;
constexpr float kTread = 0.34F;
constexpr float kTopStep = -0.55F;  // its edge, from the columns

/// Runs a loop of (distance behind the columns, height) all round the court.
Mesh round_the_court(Profile loop) {
    loop.push_back(loop.front());
    return moulded_block(kCourtWidth, kCourtLength, loop);
}

Mesh steps_and_aisle_floor() {
    Profile loop{{kOutside - 0.1F, -0.1F}, {kOutside - 0.1F, kAisleLevel}};
    for (int i = 0; i < kCourtSteps; ++i) {
        const float edge = kTopStep - kTread * static_cast<float>(i);
        const float top = kAisleLevel * fraction(kCourtSteps - i, kCourtSteps);
        const float foot =
            i + 1 < kCourtSteps ? kAisleLevel * fraction(kCourtSteps - i - 1, kCourtSteps) : -0.1F;
        loop.insert(loop.end(),
                    {{edge, top}, {edge, top - 0.05F}, {edge + 0.04F, top - 0.05F}, {edge + 0.04F, foot}});
    }
    return round_the_court(loop);
}

/// The ceiling of an aisle, which ends in a cornice over a wall whose face is at `face`.
Mesh ceiling_with_cornice(float face) {
    return round_the_court({{kOutside - 0.1F, 0.0F},
                            {kOutside - 0.1F, 0.5F},
                            {face - 0.4F, 0.5F},
                            {face - 0.4F, 0.44F},
                            {face - 0.32F, 0.37F},
                            {face - 0.32F, 0.3F},
                            {face - 0.06F, 0.3F},
                            {face - 0.06F, 0.12F},
                            {face - 0.1F, 0.12F},
                            {face - 0.1F, 0.07F},
                            {face - 0.04F, 0.0F}});
}

Assembly building() {
    Assembly building = vault();
    building.add(Finish::Tiles, box(kCourtWidth, 0.2F, kCourtLength), at(0.0F, -0.2F, 0.0F));
    building.add(Finish::Limestone, steps_and_aisle_floor());
    const float top = kVaultSpringing + 0.1F;
    building.add(
        Finish::RedWall,
        round_the_court({{kOutside, -0.2F}, {kOutside, top}, {kAisleDepth, top}, {kAisleDepth, -0.2F}}));
    building.add(Finish::Limestone, ceiling_with_cornice(-0.25F), at(0.0F, kLowerCornice, 0.0F));
    building.add(Finish::Limestone, ceiling_with_cornice(-0.16F), at(0.0F, kUpperCornice, 0.0F));

    Assembly half;
    half.add(arcade(kBaysAcross), at(0.0F, 0.0F, -kCourtLength / 2.0F));
    half.add(arcade(kBaysAlong), at(-kCourtWidth / 2.0F, 0.0F, 0.0F) * about_y(kQuarterTurn));
    for (const float x : {-kCourtWidth / 2.0F, kCourtWidth / 2.0F}) {
        half.add(Finish::Marble, pier(0.68F, kLowerSpringing - kAisleLevel),
                 at(x, kAisleLevel, -kCourtLength / 2.0F));
        half.add(Finish::Marble, pier(0.42F, kUpperSpringing - kGalleryLevel),
                 at(x, kGalleryLevel, -kCourtLength / 2.0F));
    }
    for (const float turn : {0.0F, kHalfTurn}) building.add(half, about_y(turn));
    return building;
}

/// A place on the left (-1) or right (1) line of columns, turned so that +Z faces the court.
glm::mat4 along_side(float side, float height, float z) {
    return at(side * kCourtWidth / 2.0F, height, z) * about_y(-side * kQuarterTurn);
}

Assembly hangings() {
    constexpr float kPoleHeight = kLowerSpringing - 0.04F;
    const Assembly curtains = tied_curtains(kBay - 0.6F, kPoleHeight - kAisleLevel - 0.03F);
    Assembly cloth;
    for (const float x : {-kBay, 0.0F, kBay}) cloth.add(curtains, at(x, kPoleHeight, -kCourtLength / 2.0F));
    for (const float side : {-1.0F, 1.0F}) {
        for (const float z : {-kBay, kBay}) cloth.add(curtains, along_side(side, kPoleHeight, z));
        for (const float z : {-1.5F * kBay, -0.5F * kBay})
            cloth.add(banner_on_pole(z + side),
                      along_side(side, kUpperSpringing + 0.5F, z) * at(0.0F, 0.0F, 0.1F));
    }
    return cloth;
}

Assembly pots() {
    Assembly pots;
    std::uint32_t seed = 0;
    const float x = kCourtWidth / 2.0F - 1.7F;
    for (const float side : {-1.0F, 1.0F}) {
        pots.add(potted_fern(Finish::Terracotta, ++seed), at(side * x, 0.0F, 0.4F * kBay));
        pots.add(potted_fern(Finish::BlueGlaze, ++seed), at(side * x, 0.0F, -1.5F * kBay));
    }
    constexpr float kFirstStepMiddle = kCourtWidth / 2.0F + kTopStep - 1.55F * kTread;
    const Mesh jar = amphora();
    pots.add(Finish::Terracotta, jar, at(-5.2F, kAisleLevel, 0.0F) * about_y(0.3F));
    pots.add(Finish::BlueGlaze, jar, at(-kFirstStepMiddle, kRiser, 2.25F) * about_y(0.9F) * scaled(0.7F));
    pots.add(Finish::Terracotta, jar, at(kFirstStepMiddle, kRiser, 2.1F) * about_y(-0.3F) * scaled(0.8F));
    return pots;
}

}  // namespace

BuiltInScene build_atrium() {
    Assembly atrium = building();
    atrium.add(hangings());
    atrium.add(pots());
    atrium.add(fountain(), at(0.0F, 0.0F, -1.0F) * about_y(kFullTurn / 16.0F));
    return {.scene = atrium.to_scene(),
            .viewpoint = {{0.5F, 1.8F, 6.9F}, {-0.05F, 2.85F, -1.0F}},
            .lights = {fading_light({-2.0F, 5.0F, 1.8F}, {1.85F, 1.5F, 1.02F}, 3.8F),
                       fading_light({3.0F, 2.5F, 5.5F}, {0.14F, 0.2F, 0.32F}, 5.0F),
                       fading_light({1.0F, 8.0F, -3.5F}, {0.5F, 0.4F, 0.27F}, 3.0F)},
            .radius = 0.85F};
}

}  // namespace ssao::builtin
