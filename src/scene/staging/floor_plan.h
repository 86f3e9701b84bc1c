#pragma once

#include <array>
#include <optional>

#include "scene/staging/probe_grid.h"

namespace ssao {

/// Whether a probe is over a floor and between walls that face it. Inside a solid it sees their backs.
bool is_indoors(const ProbeGrid& grid, glm::ivec3 probe);

/// How many probes from this one upwards are in the same room.
int headroom_at(const ProbeGrid& grid, glm::ivec3 probe);

/// The main floor of a building. Everything is in cells of a grid whose Y axis points up.
struct FloorPlan {
    Bounds box;             // from the floor to the top of the room
    float headroom = 0.0F;  // over the middling part of the floor
    /// For -X, +X, -Z and +Z: the share of the room that sees no wall that way.
    std::array<float, 4> openness{};

    /// The most open of those, if it is open as the front of a stage set is.
    std::optional<int> open_side() const;
};

/// Nothing when the scene is not something to stand in.
std::optional<FloorPlan> find_floor_plan(const ProbeGrid& grid);

}  // namespace ssao
