#pragma once

#include <optional>
#include <vector>

#include "gl/mesh.h"
#include "scene/camera.h"
#include "scene/staging/stage.h"

namespace ssao {

/// The triangles of one cluster whose back faces need the same treatment. A patch is culled and sorted as
/// one.
struct Patch {
    gl::IndexRun run;
    Bounds bounds;
    std::size_t part = 0;
    bool is_back_to_back = false;  // coplanar with other triangles that face the opposite way
    std::optional<Bounds> solids;  // of the closed solids that its triangles belong to, if any
};

/// Writes the stage's indices into `mesh`, a patch at a time.
std::vector<Patch> upload_patches(const Stage& stage, const gl::Mesh& mesh);

/// Whether back-face culling is safe: the eye and its near plane are outside all the patch's solids.
bool hides_its_backs(const Patch& patch, const Camera& camera);

/// Whether shading its triangles would cost more than setting them up a second time, to draw their back
/// faces later.
bool has_large_triangles(const Patch& patch, const Camera& camera);

}  // namespace ssao
