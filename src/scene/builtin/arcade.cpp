
#include <cmath>

#include "scene/builtin/atrium_plan.h"
#include "scene/builtin/furnishings.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr float kLowerWall = 0.5F;  // thickness
constexpr float kUpperWall = 0.32F;
constexpr float kRailingHeight = 0.9F;

/// A wall of `width` and `height` with a half circle cut from its foot.
Mesh pierced_wall(float width, float height, float thickness, float radius) {
    constexpr int kSteps = 8;  // the arch hides the cut
    const auto slice = [&](float x, float bottom) {
        const float z = thickness / 2.0F;
        return std::vector<glm::vec3>{{x, bottom, -z}, {x, height, -z}, {x, height, z}, {x, bottom, z}};
    };
    Rows slices{slice(-width / 2.0F, 0.0F)};
    for (int i = 0; i <= kSteps; ++i) {
        const float angle = kHalfTurn * fraction(i, kSteps);
        slices.push_back(slice(-radius * std::cos(angle), radius * std::sin(angle)));
    }
    slices.push_back(slice(width / 2.0F, 0.0F));
    return loft_solid(std::move(slices));
}

/// An arch whose front steps outwards, and which stands proud of a wall of `thickness`.
Mesh moulded_arch(float inner, float outer, float thickness, int steps) {
    const float band = outer - inner;
    const float z = thickness / 2.0F + 0.1F * band;
    const float lip = outer - 0.3F * band;
    return arch(
        {{inner, -z}, {outer, -z}, {outer, z + 0.25F * band}, {lip, z + 0.25F * band}, {lip, z}, {inner, z}},
        steps);
}

/// A glazed disc in a stone ring, facing +Z.
Assembly roundel() {
    Assembly roundel;
    const glm::mat4 upright = about_x(kQuarterTurn);
    roundel.add(Finish::Limestone, torus(0.25F, 0.1F, 24, 6), at(0.0F, 0.0F, 0.02F) * upright);
    roundel.add(Finish::BlueGlaze, rod(0.24F, 0.02F, 12), upright);
    roundel.add(Finish::Gold, rosette(), upright * scaled(0.13F));
    return roundel;
}

Mesh railing(float width) {
    constexpr int kGaps = 8;
    Mesh railing;
    for (const float height : {0.08F, kRailingHeight - 0.21F})
        railing.add(box(width, 0.02F, 0.03F), at(0.0F, height, 0.0F));
    railing.add(box(width, 0.035F, 0.06F), at(0.0F, kRailingHeight - 0.035F, 0.0F));
    const Mesh upright = box(0.018F, kRailingHeight - 0.02F, 0.018F);
    const Mesh hoop = torus(0.072F, 0.018F, 10, 3);
    for (int i = 1; i < kGaps; ++i) railing.add(upright, at(width * (fraction(i, kGaps) - 0.5F), 0.0F, 0.0F));
    for (int i = 1; i < kGaps - 1; ++i) {
        const float x = width * (fraction(2 * i + 1, 2 * kGaps) - 0.5F);
        railing.add(hoop, at(x, kRailingHeight - 0.112F, 0.0F) * about_x(kQuarterTurn));
    }
    return railing;
}

/// The blocks that carry a cornice, along one bay.
Mesh brackets(float wall_thickness) {
    constexpr int kBrackets = 10;
    const Mesh bracket = box(0.14F, 0.15F, 0.2F);
    Mesh row;
    for (int i = 0; i < kBrackets; ++i)
        row.add(bracket,
                at(kBay * (fraction(2 * i + 1, 2 * kBrackets) - 0.5F), 0.16F, wall_thickness / 2.0F + 0.15F));
    return row;
}

/// Stands on the origin and faces +Z, in a frame with a cornice.
Assembly panelled_door(float width, float height) {
    Assembly door;
    door.add(Finish::Wood, box(width, height, 0.08F));
    const Mesh panel = moulded_block(0.36F * width, 0.27F * height,
                                     {{0.0F, 0.0F}, {0.0F, 0.08F}, {-0.04F, 0.08F}, {-0.07F, 0.05F}});
    for (const float side : {-1.0F, 1.0F}) {
        for (const float up : {0.18F, 0.5F, 0.82F})
            door.add(Finish::Wood, panel,
                     at(side * 0.24F * width, up * height, 0.0F) * about_x(kQuarterTurn));
        door.add(Finish::Limestone, box(0.2F, height, 0.36F), at(side * (width / 2.0F + 0.1F), 0.0F, 0.0F));
    }
    const Profile lintel{{0.0F, 0.0F}, {0.0F, 0.22F}, {0.04F, 0.22F}, {0.12F, 0.32F}, {0.12F, 0.38F}};
    door.add(Finish::Limestone, moulded_block(width + 0.4F, 0.36F, lintel), at(0.0F, height, 0.0F));
    return door;
}

Assembly lower_bay() {
    constexpr float kOpening = 1.2F;
    Assembly bay;
    const glm::mat4 springing = at(0.0F, kLowerSpringing, 0.0F);
    bay.add(Finish::Sandstone,
            pierced_wall(kBay, kLowerCornice - kLowerSpringing, kLowerWall, kOpening + 0.1F), springing);
    bay.add(Finish::Limestone, moulded_arch(kOpening, 1.49F, kLowerWall, 28), springing);
    const Mesh keystone = moulded_block(0.2F, kLowerWall + 0.2F,
                                        {{0.0F, kOpening - 0.06F}, {0.06F, kLowerCornice - kLowerSpringing}});
    bay.add(Finish::Limestone, keystone, springing);
    bay.add(Finish::Limestone, brackets(kLowerWall), at(0.0F, kLowerCornice, 0.0F));
    bay.add(panelled_door(1.3F, 2.4F), at(0.0F, kAisleLevel, -kAisleDepth));
    return bay;
}

Assembly upper_bay() {
    constexpr float kOpening = 0.56F;
    Assembly half;
    const glm::mat4 springing = at(0.0F, kUpperSpringing, 0.0F);
    half.add(Finish::Sandstone,
             pierced_wall(kBay / 2.0F, kUpperCornice - kUpperSpringing, kUpperWall, kOpening + 0.06F),
             springing);
    half.add(Finish::Limestone, moulded_arch(kOpening, 0.74F, kUpperWall, 16), springing);
    half.add(Finish::Iron, railing(kBay / 2.0F), at(0.0F, kGalleryLevel, 0.0F));

    Assembly bay;
    for (const float side : {-1.0F, 1.0F}) bay.add(half, at(side * kBay / 4.0F, 0.0F, 0.0F));
    bay.add(Finish::Marble, tuscan_column(kUpperSpringing - kGalleryLevel), at(0.0F, kGalleryLevel, 0.0F));
    bay.add(Finish::Limestone, brackets(kUpperWall), at(0.0F, kUpperCornice, 0.0F));
    return bay;
}

/// Under the ceilings of both storeys, along one bay.
Mesh joists() {
    constexpr int kJoists = 5;
    const Mesh joist = box(0.18F, 0.22F, kAisleDepth);
    Mesh row;
    for (const float ceiling : {kLowerCornice, kUpperCornice})
        for (int i = 0; i < kJoists; ++i)
            row.add(joist, at(kBay * (fraction(2 * i + 1, 2 * kJoists) - 0.5F), ceiling - 0.21F,
                              -kAisleDepth / 2.0F));
    return row;
}

/// What stands where two bays meet.
Assembly bay_divider() {
    Assembly divider;
    divider.add(Finish::Marble, corinthian_column(kLowerSpringing - kAisleLevel),
                at(0.0F, kAisleLevel, 0.0F));
    divider.add(Finish::Marble, tuscan_column(kUpperSpringing - kGalleryLevel),
                at(0.0F, kGalleryLevel, 0.0F));
    divider.add(roundel(), at(0.0F, kLowerCornice - 0.42F, kLowerWall / 2.0F));
    divider.add(Finish::Limestone, pier(0.44F, kLowerCornice - kAisleLevel),
                at(0.0F, kAisleLevel, -kAisleDepth));
    return divider;
}

}  // namespace

Assembly arcade(int bays) {
    Assembly bay = lower_bay();
    bay.add(upper_bay());
    bay.add(Finish::Wood, joists());
    const Assembly divider = bay_divider();

    Assembly side;
    for (int i = 0; i < bays; ++i) {
        const float start = kBay * static_cast<float>(2 * i - bays) / 2.0F;
        side.add(bay, at(start + kBay / 2.0F, 0.0F, 0.0F));
        if (i > 0) side.add(divider, at(start, 0.0F, 0.0F));
    }
    return side;
}

}  // namespace ssao::builtin
