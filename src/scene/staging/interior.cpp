#include "scene/staging/interior.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "scene/bounds.h"
#include "scene/staging/floor_plan.h"
#include "scene/staging/quantile.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

constexpr float kFlatSceneShare = 0.01F;  // of its size: nobody stands in anything thinner
constexpr float kSteepestGaze = 0.14F;    // rise over run, which keeps the floor in view

/// The upright axes, turned to follow the walls if those clearly run another way.
glm::mat3 axes_along_walls(const Scene& scene, glm::vec3 up) {
    const glm::mat3 upright = upright_axes(up);
    const auto doubled_angle = [](glm::dvec2 v) {
        return glm::dvec2(v.x * v.x - v.y * v.y, 2.0 * v.x * v.y);
    };
    // At four times their angle, the normals of all four walls of a room agree.
    glm::dvec2 sum(0.0);
    double wall_area = 0.0;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        const glm::dvec3 normal = triangle.area_normal() * glm::dmat3(upright);
        const double area = glm::length(glm::dvec2(normal.x, normal.z));
        if (area == 0.0) return;
        sum += area * doubled_angle(doubled_angle(glm::dvec2(normal.x, normal.z) / area));
        wall_area += area;
    });
    const auto angle = static_cast<float>(std::atan2(sum.y, sum.x) / 4.0);
    if (glm::length(sum) < 0.2 * wall_area || std::abs(angle) < glm::radians(2.0F)) return upright;
    const glm::vec3 right = std::cos(angle) * upright[0] + std::sin(angle) * upright[2];
    return {right, up, glm::cross(right, up)};
}

/// A straight, free row of probes at eye height.
struct Lane {
    int axis = 0;
    glm::ivec3 first{0};
    int length = 0;

    int across() const { return 2 - axis; }
    glm::ivec3 probe(int step) const {
        glm::ivec3 result = first;
        result[axis] += step;
        return result;
    }
};

/// To the nearer side, in cells.
float clearance_at(const ProbeGrid& grid, const Lane& lane, int step) {
    return std::min({grid.sight(lane.probe(step), lane.across(), -1).distance,
                     grid.sight(lane.probe(step), lane.across(), 1).distance, ProbeGrid::kSide / 2.0F});
}

/// The lane through `room` with the most space around it: a nave rather than an aisle.
Lane roomiest_lane(const ProbeGrid& grid, const Bounds& room, int axis, int layer) {
    glm::ivec3 row_start = room.min + 0.5F;
    const glm::ivec3 end = room.max + 0.5F;
    row_start.y = layer;
    Lane best;
    float best_space = 0.0F;
    for (; row_start[2 - axis] < end[2 - axis]; ++row_start[2 - axis]) {
        Lane lane{axis, row_start};
        float space = 0.0F;
        for (glm::ivec3 probe = row_start; probe[axis] < end[axis]; ++probe[axis]) {
            const bool is_free = is_indoors(grid, probe);
            if (is_free)
                space += clearance_at(grid, lane, lane.length) * static_cast<float>(headroom_at(grid, probe));
            ++lane.length;
            if (space > 1.001F * best_space) {  // by a margin, so that rounding never picks between twins
                best = lane;
                best_space = space;
            }
            if (!is_free || grid.sight(probe, axis, 1).distance <= 1.0F) {
                lane = {axis, lane.probe(lane.length)};
                space = 0.0F;
            }
        }
    }
    return best;
}

/// Half way up a low room, but far less in a hall that is taller than it is wide. In cells.
float eye_height_in(const FloorPlan& plan, glm::vec3 cell_size) {
    const glm::vec3 size = plan.box.extent() * cell_size;
    const float tallness = glm::smoothstep(0.6F, 1.1F, size.y / std::min(size.x, size.z));
    return std::min(glm::mix(0.55F, 0.14F, tallness) * plan.box.extent().y, 0.55F * plan.headroom);
}

/// 1 or -1: the way along the lane to the half of `room` that has clearly more to see, or else -1.
int busier_direction(const ProbeGrid& grid, const Bounds& room, int axis) {
    const glm::ivec3 first = glm::max(room.min + 0.5F, 0.0F);
    const glm::ivec3 end = glm::min(glm::ivec3(room.max + 0.5F), ProbeGrid::kSide);
    Bounds low{first, end - 1};
    Bounds high = low;
    high.min[axis] = 0.5F * static_cast<float>(first[axis] + end[axis]);
    low.max[axis] = high.min[axis] - 0.5F;
    return grid.detail_in(high) > 1.25 * grid.detail_in(low) ? 1 : -1;
}

/// How far the middle between the lane's sides is from it, in cells. The lattice seldom hits it exactly.
glm::vec3 offset_to_middle(const ProbeGrid& grid, const Lane& lane) {
    const auto side_at = [&](int sign) {
        return quantile(lane.length, 0.25F, [&](int step) {
            return std::min(grid.sight(lane.probe(step), lane.across(), sign).distance,
                            float{ProbeGrid::kSide});
        });
    };
    glm::vec3 offset(0.0F);
    offset[lane.across()] = std::clamp((side_at(1) - side_at(-1)) / 2.0F, -0.5F, 0.5F);
    return offset;
}

glm::mat3 axes_looking_along(const ProbeGrid& grid, int axis, int sign) {
    const glm::vec3 back = static_cast<float>(-sign) * grid.axes()[axis];
    return {glm::cross(grid.axes()[1], back), grid.axes()[1], back};
}

/// A little way in from the lane's near end, and past any doorway there.
glm::ivec3 standing_place(const ProbeGrid& grid, const Lane& lane, int sign, float usual_clearance) {
    const auto from_near_end = [&](int step) { return sign > 0 ? step : lane.length - 1 - step; };
    int step = lane.length / 8;
    while (step < lane.length / 3 && clearance_at(grid, lane, from_near_end(step)) < 0.5F * usual_clearance)
        ++step;
    return lane.probe(from_near_end(step));
}

std::optional<Interior> stand_inside(const ProbeGrid& grid, const FloorPlan& plan) {
    const glm::vec3 cell = grid.cell_size();
    const glm::vec3 room = plan.box.extent() * cell;
    const int axis = room.x > 1.05F * room.z ? 0 : 2;
    const int layer = static_cast<int>(std::lround(plan.box.min.y + eye_height_in(plan, cell)));
    const Lane lane = roomiest_lane(grid, plan.box, axis, std::clamp(layer, 0, ProbeGrid::kSide - 1));
    if (lane.length < 4) return std::nullopt;

    const float clearance =
        quantile(lane.length, 0.5F, [&](int step) { return clearance_at(grid, lane, step); });
    const float headroom =
        quantile(lane.length, 0.5F, [&](int step) { return headroom_at(grid, lane.probe(step)); });
    const float eye_height = (static_cast<float>(lane.first.y) - plan.box.min.y) * cell.y;
    const glm::vec3 size(2.0F * clearance * cell[lane.across()], eye_height + headroom * cell.y,
                         static_cast<float>(lane.length) * cell[axis]);

    const int sign = busier_direction(grid, plan.box, axis);
    const glm::vec3 offset = offset_to_middle(grid, lane);
    const glm::vec3 eye = grid.to_world(glm::vec3(standing_place(grid, lane, sign, clearance)) + offset);
    const glm::vec3 middle =
        grid.to_world(0.5F * glm::vec3(lane.first + lane.probe(lane.length - 1)) + offset);
    const float steepest = kSteepestGaze * std::abs(glm::dot(middle - eye, grid.axes()[axis]));
    const float rise = std::clamp(0.4F * size.y - eye_height, -steepest, steepest);
    const glm::mat3 axes = axes_looking_along(grid, axis, sign);
    return Interior{{eye, middle + rise * axes[1]}, eye_height, middle - eye_height * axes[1], axes, size};
}

/// A shallow room with a missing wall is a stage set, and is best seen from in front of it.
std::optional<Interior> look_into_open_side(const ProbeGrid& grid, const FloorPlan& plan) {
    const std::optional<int> side = plan.open_side();
    if (!side) return std::nullopt;
    const int axis = *side < 2 ? 0 : 2;
    const glm::vec3 room = plan.box.extent() * grid.cell_size();
    const glm::vec3 size(room[2 - axis], room.y, room[axis]);
    if (size.z > 1.5F * size.x) return std::nullopt;

    const glm::mat3 axes = axes_looking_along(grid, axis, *side % 2 == 0 ? 1 : -1);
    const glm::vec3 center = grid.to_world(plan.box.center());
    // From here the opening about fills the height of a 60 degree view.
    const glm::vec3 eye = center + (0.5F * size.z + 0.85F * size.y) * axes[2];
    return Interior{{eye, center}, 0.5F * size.y, center - 0.5F * size.y * axes[1], axes, size};
}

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

/// Whether the room that was found is what the model is about. Engines, cars and boxes have hollows too.
bool is_clearly_a_building(const Scene& scene, const ProbeGrid& grid, const FloorPlan& room) {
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

std::optional<Interior> find_room(const Scene& scene, glm::vec3 up, bool only_in_a_building) {
    if (scene.vertices.empty()) return std::nullopt;
    const glm::mat3 axes = axes_along_walls(scene, up);
    Bounds box;
    for (const Vertex& vertex : scene.vertices) box.add(vertex.position * axes);
    if (glm::any(glm::lessThan(box.extent(), glm::vec3(kFlatSceneShare * size_of(box))))) return std::nullopt;

    const ProbeGrid grid(scene, axes, box);
    const std::optional<FloorPlan> plan = find_floor_plan(grid);
    if (!plan || (only_in_a_building && !is_clearly_a_building(scene, grid, *plan))) return std::nullopt;
    if (std::optional<Interior> set = look_into_open_side(grid, *plan)) return set;
    return stand_inside(grid, *plan);
}

}  // namespace

std::optional<Interior> find_interior(const Scene& scene, glm::vec3 up) { return find_room(scene, up, true); }

Interior force_interior(const Scene& scene, const Bounds& bounds, glm::vec3 up) {
    if (const std::optional<Interior> room = find_room(scene, up, false)) return *room;
    const glm::mat3 axes = upright_axes(up);
    const glm::vec3 size = glm::max(glm::abs(bounds.extent() * axes), 0.1F * size_of(bounds));
    const glm::vec3 middle = bounds.center();
    return {
        {middle, middle - 0.5F * size.z * axes[2]}, 0.5F * size.y, middle - 0.5F * size.y * up, axes, size};
}

}  // namespace ssao
