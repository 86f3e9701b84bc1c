#pragma once

#include "import/assimp/prepared_model.h"
#include "import/model_file.h"
#include "import/raw_model.h"

// One function for each model format. Its code is in the folder of that name.
namespace ssao {

/// Reads an OBJ file and its material libraries, and finds the textures of the materials that it uses.
RawModel read_obj(const ModelFile& file);

/// Reads the scene of a glTF 2 or GLB file in its saved pose, and finds its textures.
RawModel read_gltf(const ModelFile& file);

/// Reads text or binary PLY, and finds its textures.
RawModel read_ply(const ModelFile& file);

/// Reads text or binary STL. The file's normals are passed over: they are those of its flat facets, which
/// would show on every curved part, and they are often zero.
RawModel read_stl(const ModelFile& file);

/// Reads an FBX or Collada file in its saved pose, and finds its textures. Needs SSAO_LAB_ASSIMP.
RawModel read_with_assimp(const ModelFile& file, AssimpFormat format);

}  // namespace ssao
