#pragma once

#include <assimp/scene.h>

#include <glm/mat4x4.hpp>
#include <map>
#include <string_view>
#include <vector>

#include "import/assimp/prepared_model.h"

namespace ssao {

/// Matrices are doubles, so that a small part far from zero keeps its shape.
struct MeshInstance {
    const aiMesh* mesh;
    glm::dmat4 to_world;
    glm::dmat4 to_node;  // FBX's "geometric" transform, which is part of to_world and which no child inherits
};

/// A scene's tree laid flat, in a world where y is up.
struct SceneInstances {
    std::vector<MeshInstance> meshes;
    std::map<std::string_view, std::vector<glm::dmat4>> nodes_to_world;  // by name, for each copy
};

/// Throws if the meshes together are past a limit.
SceneInstances list_instances(const aiScene& scene, AssimpFormat format, const ModelFile& file);

std::uint64_t count_triangles(const aiMesh& mesh);
glm::dmat4 from_assimp_matrix(const aiMatrix4x4& m);

}  // namespace ssao
