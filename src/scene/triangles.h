#pragma once

#include <glm/geometric.hpp>

#include "scene/scene.h"

namespace ssao {

struct Triangle {
    const Vertex& a;
    const Vertex& b;
    const Vertex& c;

    /// Points to the front, and is as long as the triangle is large. In double, since areas square the scale.
    glm::dvec3 area_normal() const {
        return 0.5 * glm::cross(glm::dvec3(b.position - a.position), glm::dvec3(c.position - a.position));
    }
};

/// Calls `visit(triangle, material)` for every triangle.
template <class Visit>
void for_each_triangle(const Scene& scene, const Visit& visit) {
    const std::vector<Vertex>& vertices = scene.vertices;
    for (const auto& [material, indices] : scene.parts)
        for (std::size_t i = 0; i < indices.size(); i += 3)
            visit(Triangle{vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]},
                  material);
}

}  // namespace ssao
