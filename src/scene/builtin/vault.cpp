

#include "scene/builtin/atrium_plan.h"
#include "scene/builtin/furnishings.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr float kRibRadius = kCourtWidth / 2.0F - 0.15F;
constexpr float kPanelRadius = kRibRadius + 0.3F;
constexpr int kCoffersAround = 9;
constexpr int kCoffersAlong = 2 * kBaysAlong;

/// A rib's section: (height below the panels, sideways), stepped so that each coffer has a border.
Profile rib_section(float depth) {
    return {{0.0F, -0.27F}, {0.0F, 0.27F},   {0.6F * depth, 0.27F},  {0.6F * depth, 0.14F},
            {depth, 0.14F}, {depth, -0.14F}, {0.6F * depth, -0.14F}, {0.6F * depth, -0.27F}};
}

Mesh cross_rib() {
    Profile outline;
    for (const glm::vec2 point : rib_section(0.36F))
        outline.emplace_back(kPanelRadius + 0.03F - point.x, point.y);
    return arch(outline, 36);
}

/// At the crown. It is shallower than a cross rib, so that no faces coincide where the two meet.
Mesh long_rib() {
    Rows ends(2);
    for (const glm::vec2 point : rib_section(0.3F)) {
        ends[0].emplace_back(point.y, kPanelRadius + 0.01F - point.x, kCourtLength / 2.0F);
        ends[1].emplace_back(point.y, kPanelRadius + 0.01F - point.x, -kCourtLength / 2.0F);
    }
    return loft_solid(std::move(ends));
}

/// A wheel of stone spokes on a glazed disc, facing +Y.
Assembly wheel_window() {
    constexpr int kSpokes = 12;
    Assembly wheel;
    wheel.add(Finish::BlueGlaze, rod(1.3F, 0.03F, 24));
    const Profile frame{{1.55F, 0.0F},  {1.55F, 0.22F}, {1.42F, 0.22F}, {1.42F, 0.14F},
                        {1.25F, 0.14F}, {1.25F, 0.0F},  {1.55F, 0.0F}};
    wheel.add(Finish::Limestone, lathe(frame, 48));
    wheel.add(Finish::Limestone, torus(0.36F, 0.13F, 24, 6), at(0.0F, 0.09F, 0.0F));
    Mesh spoke;
    spoke.add(box(0.06F, 0.11F, 0.62F), at(0.0F, 0.0F, 0.68F));
    spoke.add(arch({{0.22F, -0.06F}, {0.285F, -0.06F}, {0.285F, 0.06F}, {0.22F, 0.06F}}, 8),
              about_y(kHalfTurn / kSpokes) * at(0.0F, 0.06F, 0.95F) * about_x(kQuarterTurn));
    wheel.add(Finish::Limestone, ring_of(spoke, kSpokes));
    wheel.add(Finish::Gold, rosette(), at(0.0F, 0.03F, 0.0F) * scaled(0.28F));
    return wheel;
}

}  // namespace

Assembly vault() {
    const float end = kCourtLength / 2.0F;
    Assembly vault;
    const float outside = kPanelRadius + 0.3F;
    vault.add(Finish::BlueGlaze,
              arch({{kPanelRadius, -end}, {outside, -end}, {outside, end}, {kPanelRadius, end}}, 36));

    const Mesh across = cross_rib();
    for (int i = 0; i <= kCoffersAlong; ++i)
        vault.add(Finish::Limestone, across, at(0.0F, 0.0F, kCourtLength * fraction(i, kCoffersAlong) - end));

    Assembly strip;
    strip.add(Finish::Limestone, long_rib(), about_z(kQuarterTurn / kCoffersAround));
    const Mesh flower = rosette();
    for (int i = 0; i < kCoffersAlong; ++i) {
        const float z = kCourtLength * fraction(2 * i + 1, 2 * kCoffersAlong) - end;
        strip.add(Finish::Gold, flower, at(0.0F, kPanelRadius, z) * about_x(kHalfTurn) * scaled(0.24F));
    }
    for (int i = 0; i < kCoffersAround; ++i)
        vault.add(strip, about_z(kHalfTurn * fraction(2 * i + 1, 2 * kCoffersAround) - kQuarterTurn));
    vault.add(Finish::Limestone, long_rib(), about_z(-kQuarterTurn));

    Assembly end_wall;
    end_wall.add(Finish::Sandstone, box(2.0F * outside + 0.2F, outside + 0.1F, 0.6F), at(0.0F, 0.0F, -0.3F));
    end_wall.add(wheel_window(), at(0.0F, 2.15F, 0.0F) * about_x(kQuarterTurn));
    for (const float turn : {0.0F, kHalfTurn})
        vault.add(end_wall, about_y(turn) * at(0.0F, 0.0F, 0.05F - end));

    Assembly raised;
    raised.add(vault, at(0.0F, kVaultSpringing, 0.0F));
    return raised;
}

}  // namespace ssao::builtin
