
#include <cmath>

#include "scene/builtin/furnishings.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr int kPoolSides = 8;
constexpr float kPoolRadius = 1.6F;  // to a corner
constexpr float kWaterLevel = 0.66F;

Assembly pool() {
    constexpr float kR = kPoolRadius;
    const Profile steps{{kR + 0.68F, 0.0F},  {kR + 0.68F, 0.08F}, {kR + 0.72F, 0.08F}, {kR + 0.72F, 0.13F},
                        {kR + 0.36F, 0.13F}, {kR + 0.36F, 0.21F}, {kR + 0.4F, 0.21F},  {kR + 0.4F, 0.26F}};
    const Profile wall{{kR + 0.1F, 0.25F},  {kR + 0.1F, 0.33F}, {kR, 0.37F},        {kR, 0.7F},
                       {kR + 0.13F, 0.72F}, {kR + 0.13F, 0.8F}, {kR - 0.17F, 0.8F}, {kR - 0.17F, 0.5F}};
    Assembly pool;
    pool.add(Finish::Limestone, lathe(steps, kPoolSides));
    pool.add(Finish::Marble, lathe(wall, kPoolSides));
    pool.add(Finish::Water, rod(kR - 0.1F, kWaterLevel - 0.45F, kPoolSides), at(0.0F, 0.45F, 0.0F));

    Assembly side;
    const glm::mat4 face = about_y(kHalfTurn / kPoolSides) *
                           at(0.0F, 0.535F, kR * std::cos(kHalfTurn / kPoolSides)) * about_x(kQuarterTurn);
    const Profile frame{{0.04F, 0.0F}, {0.04F, 0.04F}, {0.01F, 0.04F}, {0.0F, 0.0F}, {0.04F, 0.0F}};
    side.add(Finish::Marble, moulded_block(0.8F, 0.18F, frame), face);
    side.add(Finish::BlueGlaze, box(0.81F, 0.01F, 0.19F), face);
    side.add(Finish::Gold, rosette(), face * scaled(0.08F));
    side.add(Finish::Marble, scroll(24), at(0.0F, 0.56F, kR + 0.06F) * scaled(0.13F));
    for (int i = 0; i < kPoolSides; ++i) pool.add(side, about_y(kFullTurn * fraction(i, kPoolSides)));
    return pool;
}

/// A lobed bowl of radius 1 with a string of beads under its rim, which is 0.42 above the origin.
Assembly lobed_bowl(int lobes) {
    const Profile underside =
        curve_through({{0.15F, 0.0F}, {0.55F, 0.06F}, {0.82F, 0.18F}, {0.88F, 0.29F}}, 2);
    const Profile rim{{0.76F, 0.3F}, {0.86F, 0.305F}, {0.88F, 0.36F}, {1.0F, 0.375F},
                      {1.0F, 0.42F}, {0.9F, 0.42F},   {0.85F, 0.34F}};
    const auto lobe = [&](float turns, glm::vec2 point) {
        return point.y < 0.295F
                   ? 0.92F + 0.14F * std::abs(std::sin(kHalfTurn * static_cast<float>(lobes) * turns))
                   : 1.0F;
    };
    Assembly bowl;
    bowl.add(Finish::Marble, lathe(joined({underside, rim}), 5 * lobes, lobe));
    bowl.add(Finish::Water, rod(0.89F, 0.04F, 32), at(0.0F, 0.35F, 0.0F));
    Mesh pearl;
    pearl.add(sphere(0.04F, 10), at(0.0F, 0.325F, 0.9F));
    bowl.add(Finish::Gold, ring_of(pearl, lobes));
    return bowl;
}

/// A vase-shaped stem of height 1, with leaves round its foot.
Mesh baluster() {
    const Profile swell = curve_through({{0.14F, 0.16F}, {0.24F, 0.34F}, {0.17F, 0.58F}, {0.1F, 0.84F}}, 3);
    Mesh stem = lathe(
        joined({bead(0.22F, 0.0F, 0.12F), swell, bead(0.13F, 0.86F, 0.93F), {{0.12F, 0.95F}, {0.2F, 1.0F}}}),
        24);
    Mesh leaf;
    leaf.add(curled_leaf(), at(0.0F, 0.12F, 0.18F) * about_x(0.25F) * scaled(0.24F, 0.36F, 0.24F));
    stem.add(ring_of(leaf, 8));
    return stem;
}

/// A flat hoop about the Y axis.
Mesh hoop(float radius, float half_width) {
    const float inner = radius - 0.03F;
    return lathe({{radius, -half_width},
                  {radius, half_width},
                  {inner, half_width},
                  {inner, -half_width},
                  {radius, -half_width}},
                 40);
}

/// The circles of the sky round a globe. It has a radius of 1 and is centred on the origin.
Assembly armillary_sphere() {
    constexpr float kEarthTilt = 0.409F;
    Assembly sky;
    sky.add(Finish::BlueGlaze, sphere(0.36F, 24));
    sky.add(Finish::Gold, rod(0.025F, 2.4F, 8), at(0.0F, -1.15F, 0.0F));
    sky.add(Finish::Gold, lathe({{0.08F, 1.2F}, {0.0F, 1.45F}}, 10));
    sky.add(Finish::Gold, hoop(0.9F, 0.035F));
    sky.add(Finish::Gold, hoop(0.93F, 0.1F), about_x(kEarthTilt));
    for (const float turn : {0.0F, kQuarterTurn})
        sky.add(Finish::Gold, hoop(0.88F - 0.01F * turn, 0.035F),
                about_y(turn + 0.7F) * about_x(kQuarterTurn));
    for (const float latitude : {-0.8F, 0.8F})
        sky.add(Finish::Gold, hoop(0.88F * std::cos(latitude), 0.025F),
                at(0.0F, 0.88F * std::sin(latitude), 0.0F));

    Assembly mounted;
    mounted.add(sky, about_z(-0.5F));
    mounted.add(Finish::Gold, hoop(1.0F, 0.05F), about_x(kQuarterTurn));
    return mounted;
}

}  // namespace

Assembly fountain() {
    Assembly fountain = pool();
    fountain.add(Finish::Marble,
                 lathe({{0.62F, 0.48F}, {0.62F, 0.74F}, {0.5F, 0.74F}, {0.5F, 0.82F}}, kPoolSides));
    fountain.add(Finish::Marble, baluster(), at(0.0F, 0.81F, 0.0F) * scaled(1.3F, 0.95F, 1.3F));
    fountain.add(lobed_bowl(20), at(0.0F, 1.72F, 0.0F) * scaled(1.1F));
    fountain.add(Finish::Marble, baluster(), at(0.0F, 2.12F, 0.0F) * scaled(0.85F, 0.7F, 0.85F));
    fountain.add(lobed_bowl(14), at(0.0F, 2.8F, 0.0F) * scaled(0.6F));
    fountain.add(Finish::Gold, baluster(), at(0.0F, 3.02F, 0.0F) * scaled(0.5F, 0.34F, 0.5F));
    fountain.add(armillary_sphere(), at(0.0F, 3.96F, 0.0F) * scaled(0.62F));
    return fountain;
}

}  // namespace ssao::builtin
