#pragma once

#include <array>
#include <glm/vec2.hpp>
#include <vector>

#include "reference/ray_scene.h"

namespace ssao {

/// How far a beam of parallel rays gets before it meets a surface. The beam is a square 2 x radius wide,
/// along the first two axes of basis_about(direction).
struct Reach {
    static constexpr int kCells = 32;

    std::array<float, std::size_t{kCells} * kCells> distances{};  // row by row; 0 outside the beam's circle
    std::vector<glm::vec2> spans;  // the stretches of the axis along which it lands, apart and in order
};

Reach trace_reach(const RayScene& scene, const Ray& axis, float radius);

}  // namespace ssao
