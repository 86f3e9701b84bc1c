#pragma once

#include <optional>
#include <vector>

#include "gl/mesh.h"
#include "scene/camera.h"
#include "scene/staging/stage.h"

namespace ssao {

/// Those of a cluster's triangles whose backs need the same treatment. It is culled and sorted as one.
struct Patch {
    gl::IndexRun run;
    Bounds bounds;
    std::size_t part = 0;
    bool is_back_to_back = false;  // with other faces, in one plane
    std::optional<Bounds> solids;  // round all that its triangles belong to, if they are parts of solids
};

/// Writes the stage's indices into `mesh`, a patch at a time.
std::vector<Patch> upload_patches(const Stage& stage, const gl::Mesh& mesh);

/// Whether the patch's backs are hidden by fronts: the eye and its near plane are outside all its solids.
bool hides_its_backs(const Patch& patch, const Camera& camera);

/// Whether shading its triangles would cost more than setting them up a second time, to draw their backs
/// later.
bool has_large_triangles(const Patch& patch, const Camera& camera);

}  // namespace ssao
