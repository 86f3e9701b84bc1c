#pragma once

#include <glm/geometric.hpp>

#include "scene/bounds.h"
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

/// The one whose indices start at `first`.
inline Triangle triangle_of(const Scene& scene, const Part& part, std::size_t first) {
    return {scene.vertices[part.indices[first]], scene.vertices[part.indices[first + 1]],
            scene.vertices[part.indices[first + 2]]};
}

double area_of(const Scene& scene, const Part& part);
Bounds bounds_of(const Scene& scene);

inline std::size_t triangle_count(const Scene& scene) {
    std::size_t count = 0;
    for (const Part& part : scene.parts) count += part.indices.size() / 3;
    return count;
}

/// Calls `visit(triangle, material)` for every triangle.
template <class Visit>
void for_each_triangle(const Scene& scene, const Visit& visit) {
    for (const Part& part : scene.parts)
        for (std::size_t i = 0; i < part.indices.size(); i += 3)
            visit(triangle_of(scene, part, i), part.material);
}

}  // namespace ssao
