#pragma once

#include <assimp/scene.h>

#include "scene/import/assimp/assimp_materials.h"
#include "scene/import/assimp/prepare.h"
#include "scene/import/raw_model.h"

namespace ssao {

/// Copies every instance into one mesh in world space, with the materials that its faces use.
RawModel flatten_scene(const aiScene& scene, ModelFormat format, AssimpMaterials& materials,
                       const ModelFile& file);

}  // namespace ssao
