#include "scene/staging/floor.h"

#include "scene/bounds.h"
#include "scene/staging/clusters.h"

namespace ssao {

void add_floor(Stage& stage, float half_width, const Material& material) {
    const Bounds& model = stage.model_bounds;
    const float drop = 0.5F * glm::dot(model.extent(), stage.up) + kFloorGap * size_of(model);
    const glm::vec3 center = model.center() - drop * stage.up;

    std::vector<Vertex>& vertices = stage.scene.vertices;
    const auto first = static_cast<std::uint32_t>(vertices.size());
    vertices.reserve(vertices.size() + 4);  // growing by itself would double a very large list
    for (const glm::vec3 corner : {glm::vec3(-1, 0, -1), {-1, 0, 1}, {1, 0, 1}, {1, 0, -1}}) {
        const glm::vec3 position = center + upright_axes(stage.up) * corner * half_width;
        vertices.push_back({.position = position, .normal = stage.up});
        stage.bounds.add(position);
    }
    Part floor{material, {first, first + 1, first + 2, first, first + 2, first + 3}};
    stage.clusters.push_back(sort_into_clusters(floor.indices, vertices));
    stage.scene.parts.push_back(std::move(floor));
}

}  // namespace ssao
