#include "scene/staging/floor_plan.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

#include "scene/staging/quantile.h"

namespace ssao {
namespace {

constexpr int kGridSide = ProbeGrid::kSide;
constexpr float kLevelCosine = 0.98F;
constexpr float kSquareOnCosine = 0.985F;
constexpr int kLeastHeadroom = kGridSide / 8;  // lower spaces are shelves and gaps
constexpr int kWindowHeight = 3;               // in layers
/// Of the ground that is built on. Less lets in a vehicle's cabin; more shuts out a church among houses.
constexpr float kLeastFloorShare = 0.08F;
/// Of the whole scene. A smaller space with no roof is only a gap between things.
constexpr float kLeastCourtyardShare = 0.3F;

/// A piece of level floor with room above it.
struct FloorSpot {
    glm::ivec3 probe;  // the first above the floor
    int headroom = 0;
};

using Floor = std::vector<FloorSpot>;
using FloorSpots = std::map<std::array<int, 3>, FloorSpot>;

/// What the probes above a floor see. All but the first two are shares of them.
struct Enclosure {
    float probes = 0.0F;
    float detail = 0.0F;
    float roofed = 0.0F;
    float square_walls = 0.0F;
    float behind_walls = 0.0F;  // these see the back of something
    std::array<float, 4> openness{};
};

const Sight& sideways_sight(const ProbeGrid& grid, glm::ivec3 probe, int side) {
    return grid.sight(probe, side < 2 ? 0 : 2, side % 2 == 0 ? -1 : 1);
}

FloorSpots find_floor_spots(const ProbeGrid& grid) {
    FloorSpots spots;
    for (int z = 0; z < kGridSide; ++z) {
        for (int y = 0; y < kGridSide; ++y) {
            for (int x = 0; x < kGridSide; ++x) {
                const Sight& below = grid.sight({x, y, z}, 1, -1);
                if (below.distance > 1.0F || below.facing < kLevelCosine) continue;
                const int headroom = headroom_at(grid, {x, y, z});
                if (headroom >= kLeastHeadroom) spots[{x, y, z}] = {{x, y, z}, headroom};
            }
        }
    }
    return spots;
}

/// Removes from `spots` all that can be walked to from the first, taking steps of one layer.
Floor take_connected_floor(const ProbeGrid& grid, FloorSpots& spots) {
    Floor floor{spots.extract(spots.begin()).mapped()};
    for (std::size_t i = 0; i < floor.size(); ++i) {
        for (int side = 0; side < 4; ++side) {
            glm::ivec3 next = floor[i].probe;
            if (sideways_sight(grid, next + glm::ivec3(0, kLeastHeadroom - 1, 0), side).distance <= 1.0F)
                continue;
            next[side < 2 ? 0 : 2] += side % 2 == 0 ? -1 : 1;
            for (int y = next.y - 1; y <= next.y + 1; ++y)
                if (auto found = spots.extract({next.x, y, next.z})) floor.push_back(found.mapped());
        }
    }
    return floor;
}

Enclosure survey_enclosure(const ProbeGrid& grid, const Floor& floor) {
    Enclosure seen;
    for (const FloorSpot& spot : floor) seen.probes += static_cast<float>(spot.headroom);
    const float each = 1.0F / seen.probes;
    for (const FloorSpot& spot : floor) {
        for (glm::ivec3 probe = spot.probe; probe.y < spot.probe.y + spot.headroom; ++probe.y) {
            seen.detail += static_cast<float>(grid.detail(probe));
            bool sees_a_back = false;
            for (int side = 0; side < 4; ++side) {
                const Sight& wall = sideways_sight(grid, probe, side);
                if (wall.facing > kSquareOnCosine) seen.square_walls += each / 4.0F;
                if (std::isinf(wall.distance)) seen.openness[side] += each;
                sees_a_back = sees_a_back || wall.facing < 0.0F;
            }
            if (sees_a_back) seen.behind_walls += each;
            if (grid.sight(probe, 1, 1).facing > 0.0F) seen.roofed += each;
        }
    }
    return seen;
}

FloorPlan measure_floor(const ProbeGrid& grid, const Floor& floor, const Enclosure& enclosure) {
    const auto headroom = [&](std::size_t i) { return floor[i].headroom; };
    const float level = quantile(floor.size(), 0.5F, [&](std::size_t i) {
        return static_cast<float>(floor[i].probe.y) - grid.sight(floor[i].probe, 1, -1).distance;
    });
    Bounds box;
    for (const FloorSpot& spot : floor) box.add(glm::vec3(spot.probe.x, level, spot.probe.z));
    box.min -= glm::vec3(0.5F, 0.0F, 0.5F);
    box.max += glm::vec3(0.5F, quantile(floor.size(), 0.9F, headroom), 0.5F);
    return {box, quantile(floor.size(), 0.5F, headroom), enclosure.openness};
}

/// How many columns of probes have something overhead. Open ground around a building does not count.
int built_on_area(const ProbeGrid& grid) {
    int area = 0;
    for (int z = 0; z < kGridSide; ++z)
        for (int x = 0; x < kGridSide; ++x)
            if (std::isfinite(grid.sight({x, kLeastHeadroom, z}, 1, 1).distance)) ++area;
    return area;
}

/// Vases, cups, trays, cupboards and the gap in a double wall also have a floor and walls.
bool is_like_a_room(const ProbeGrid& grid, const Floor& floor, const FloorPlan& plan,
                    const Enclosure& enclosure) {
    const glm::vec3 size = plan.box.extent() * grid.cell_size();
    const float scene_height = kGridSide * grid.cell_size().y;
    const float length = std::max(size.x, size.z);
    const float width = std::min(size.x, size.z);
    if (length < 0.7F * size.y || width < 0.25F * scene_height || enclosure.behind_walls > 0.6F) return false;
    if (enclosure.roofed > 0.9F) return true;
    const bool is_courtyard =
        length > 1.5F * size.y &&
        length<8.0F * size.y&& static_cast<float>(floor.size())> kLeastCourtyardShare * kGridSide * kGridSide;
    return enclosure.square_walls > 0.45F && (enclosure.roofed > 0.2F || is_courtyard);
}

}  // namespace

bool is_indoors(const ProbeGrid& grid, glm::ivec3 probe) {
    int walls = 0;
    for (int side = 0; side < 4; ++side)
        if (sideways_sight(grid, probe, side).facing > 0.0F) ++walls;
    return walls >= 3 && grid.sight(probe, 1, -1).facing > 0.0F;
}

int headroom_at(const ProbeGrid& grid, glm::ivec3 probe) {
    const float ceiling = grid.sight(probe, 1, 1).distance;
    int headroom = 0;
    for (int i = 0; probe.y + i < kGridSide && static_cast<float>(i) < ceiling; ++i) {
        // A row of windows or beams does not end the room, but a longer gap does.
        if (i - headroom > std::max(headroom, kWindowHeight)) break;
        if (is_indoors(grid, probe + glm::ivec3(0, i, 0))) headroom = i + 1;
    }
    return headroom;
}

std::optional<int> FloorPlan::open_side() const {
    constexpr float kLeastOpenness = 0.6F;
    const auto side = static_cast<int>(std::max_element(openness.begin(), openness.end()) - openness.begin());
    return openness[side] > kLeastOpenness ? std::optional(side) : std::nullopt;
}

std::optional<FloorPlan> find_floor_plan(const ProbeGrid& grid) {
    const float least_area = kLeastFloorShare * static_cast<float>(built_on_area(grid));
    std::optional<FloorPlan> best;
    float best_space = 0.0F;
    for (FloorSpots spots = find_floor_spots(grid); !spots.empty();) {
        const Floor floor = take_connected_floor(grid, spots);
        if (static_cast<float>(floor.size()) < least_area) continue;
        const Enclosure enclosure = survey_enclosure(grid, floor);
        const FloorPlan plan = measure_floor(grid, floor, enclosure);
        // Space under a roof counts more, so that a church wins over the square beside it, and so does
        // furnished space, so that a hall wins over the void between it and an outer shell.
        const float space =
            enclosure.probes * (1.0F + 2.0F * enclosure.roofed) * std::sqrt(1.0F + enclosure.detail);
        if (space <= best_space || !is_like_a_room(grid, floor, plan, enclosure)) continue;
        best = plan;
        best_space = space;
    }
    return best;
}

}  // namespace ssao
