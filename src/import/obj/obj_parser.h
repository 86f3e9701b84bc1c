#pragma once

#include <string>
#include <vector>

#include "import/model_file.h"
#include "import/raw_model.h"

namespace ssao {

struct ObjContent {
    RawMesh mesh;
    std::vector<std::string> material_names;  // in order of first use; empty for faces with no `usemtl`
    std::vector<std::string> libraries;       // what follows each `mtllib`
};

/// Cleans up the file, has tinyobjloader parse it, and checks the result.
ObjContent parse_obj(const ModelFile& file);

}  // namespace ssao
