#include <cmath>

#include "scene/builtin/built_in.h"
#include "scene/builtin/furnishings.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr float kRoomSide = 6.0F;
constexpr float kRoomHeight = 3.0F;

Assembly empty_room() {
    Assembly room;
    room.add(Finish::Planks, box(kRoomSide + 0.2F, 0.1F, kRoomSide + 0.2F), at(0.0F, -0.1F, 0.0F));
    // Up the outside and over the roof; then, on the inside, the ceiling, the walls and a skirting board.
    const float middle = -kRoomSide / 2.0F;
    const Profile shell{{0.2F, -0.2F},
                        {0.2F, kRoomHeight + 0.2F},
                        {middle, kRoomHeight + 0.2F},
                        {middle, kRoomHeight},
                        {0.0F, kRoomHeight},
                        {0.0F, 0.14F},
                        {-0.03F, 0.12F},
                        {-0.03F, -0.2F},
                        {0.2F, -0.2F}};
    room.add(Finish::Plaster, moulded_block(kRoomSide, kRoomSide, shell));
    return room;
}

/// Rises towards -Z.
Mesh stair(int steps) {
    Mesh stair;
    for (int i = 0; i < steps; ++i) {
        const auto place = static_cast<float>(i);
        stair.add(box(1.0F, 0.2F * (place + 1.0F), 0.3F), at(0.0F, 0.0F, -0.3F * place));
    }
    return stair;
}

/// A trefoil that lies on three points of the plane y = 0.
Mesh resting_knot() {
    const auto path = [](float t) {
        const float angle = 3.0F * kFullTurn * t;
        return around_y(2.0F * t, 0.3F + 0.13F * std::cos(angle), 0.13F * std::sin(angle));
    };
    const Mesh knot = bar(
        path, {0.0F, 1.0F, 0.0F}, [](float /*t*/) { return glm::vec2(0.085F); }, 144, 16);
    Bounds bounds;
    for (const Vertex& vertex : knot.vertices) bounds.add(vertex.position);
    Mesh resting;
    resting.add(knot, at(0.0F, -bounds.min.y, 0.0F));
    return resting;
}

Mesh stool() {
    Mesh leg;
    leg.add(rod(0.025F, 0.56F, 12), at(0.0F, 0.0F, 0.2F));
    Mesh stool = ring_of(leg, 4);
    stool.add(torus(0.2F, 0.03F, 32, 8), at(0.0F, 0.2F, 0.0F));
    stool.add(lathe(bead(0.25F, 0.55F, 0.61F), 40));
    return stool;
}

/// Four balls in a pyramid, each touching the others.
Mesh piled_balls(float radius) {
    const Mesh ball = sphere(radius, 32);
    Mesh lower;
    lower.add(ball, at(0.0F, radius, 2.0F * radius / std::sqrt(3.0F)));
    Mesh pile = ring_of(lower, 3);
    pile.add(ball, at(0.0F, radius * (1.0F + std::sqrt(8.0F / 3.0F)), 0.0F));
    return pile;
}

}  // namespace

BuiltInScene build_room() {
    Assembly room = empty_room();
    room.add(Finish::Marble, sphere(0.55F, 64), at(-1.3F, 0.55F, -2.45F));
    room.add(Finish::Limestone, stair(6), at(-2.5F, 0.0F, -1.35F));
    room.add(Finish::Terracotta, chamfered_box(0.9F, 0.9F, 0.9F, 0.02F),
             at(-0.1F, 0.0F, -2.4F) * about_y(0.2F));
    room.add(Finish::Marble, chamfered_box(0.45F, 0.45F, 0.45F, 0.015F),
             at(-0.1F, 0.9F, -2.4F) * about_y(0.75F));
    room.add(Finish::BlueGlaze, amphora(), at(0.85F, 0.0F, -2.5F) * about_y(0.4F) * scaled(1.25F));
    room.add(Finish::Marble, lathe({{0.32F, 0.0F}, {0.0F, 0.85F}}, 64), at(1.4F, 0.0F, -1.7F));
    room.add(Finish::Gold, resting_knot(), at(0.2F, 0.0F, -0.7F));
    room.add(Finish::BlueGlaze, torus(0.3F, 0.22F, 64, 24), at(-1.05F, 0.11F, 0.1F));
    room.add(Finish::Terracotta, piled_balls(0.17F), at(-1.1F, 0.0F, -1.1F));
    room.add(Finish::Wood, stool(), at(-2.55F, 0.0F, 0.0F) * about_y(0.3F));
    return {.scene = room.to_scene(),
            .viewpoint = {{1.1F, 1.5F, 1.3F}, {-0.7F, 0.55F, -1.3F}},
            .lights = {fading_light({0.6F, 2.2F, -1.0F}, {1.8F, 1.65F, 1.4F}, 2.2F)},
            .radius = 0.55F};
}

}  // namespace ssao::builtin
