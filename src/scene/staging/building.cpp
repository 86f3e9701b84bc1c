#include "scene/staging/building.h"

#include "scene/triangles.h"

namespace ssao {
namespace {

constexpr float kWholeGrid = ProbeGrid::kSide;
constexpr int kLeastTriangles = 200;  // fewer, with an outside, are boxes in boxes

/// The volume that the triangles enclose, as a share of the grid's. It is negative if they face inward.
double signed_volume_share(const Scene& scene, const ProbeGrid& grid) {
    const glm::vec3 middle = grid.to_world(glm::vec3(0.5F * (kWholeGrid - 1.0F)));
    double volume = 0.0;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        const glm::dvec3 normal = triangle.area_normal();
        const double side = glm::dot(normal, glm::dvec3(triangle.a.normal)) < 0.0 ? -1.0 : 1.0;
        volume += side * glm::dot(normal, glm::dvec3(triangle.a.position - middle)) / 3.0;
    });
    const glm::dvec3 size = grid.cell_size() * kWholeGrid;
    return volume / (size.x * size.y * size.z);
}

}  // namespace

bool is_plainly_a_building(const Scene& scene, const ProbeGrid& grid, const FloorPlan& room) {
    const glm::vec3 share = room.box.extent() / kWholeGrid;
    const bool fills_the_plan = share.x * share.z > 0.5F;
    const bool has_open_side = room.open_side().has_value();
    // Walls with no outside were made to be seen from within.
    if ((fills_the_plan && has_open_side) || signed_volume_share(scene, grid) < -0.2) return true;

    // Otherwise the modeller's effort tells: in a building it goes into the room, and into what stands there.
    const double all = grid.detail_in({glm::vec3(0.0F), glm::vec3(kWholeGrid)});
    const double with_walls = grid.detail_in({room.box.min - 2.0F, room.box.max + 2.0F}) / all;
    const double off_walls =
        grid.detail_in({room.box.min + glm::vec3(1.5F, -1.0F, 1.5F), room.box.max - 1.5F}) / all;
    return all >= kLeastTriangles && ((with_walls > 0.6 && off_walls > 0.35) ||
                                      (fills_the_plan && with_walls > 0.9 && off_walls > 0.1));
}

}  // namespace ssao
