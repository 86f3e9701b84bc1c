#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "scene/bounds.h"
#include "scene/scene.h"

namespace ssao {

/// The closed, opaque surfaces that face outward. From outside one, its front hides its back.
struct Solids {
    static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

    std::vector<Bounds> bounds;
    std::vector<std::uint32_t> of_triangle;  // an index into `bounds`, or kNone; part after part
};

/// A surface is closed if it runs each edge as often one way as the other, between exactly the same
/// positions. It errs toward no, and leaves out one-sided materials, whose backs are not drawn anyway.
Solids find_solids(const Scene& scene);

}  // namespace ssao
