#include "scene/triangles.h"

namespace ssao {

double area_of(const Scene& scene, const Part& part) {
    double area = 0.0;
    for (std::size_t i = 0; i < part.indices.size(); i += 3)
        area += glm::length(triangle_of(scene, part, i).area_normal());
    return area;
}

Bounds bounds_of(const Scene& scene) {
    Bounds bounds;
    for (const Vertex& vertex : scene.vertices) bounds.add(vertex.position);
    return bounds;
}

}  // namespace ssao
