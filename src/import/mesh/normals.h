#pragma once

#include <cstddef>

#include <cstdint>
#include <glm/vec3.hpp>
#include <vector>
#include "base/progress.h"
#include "import/raw_model.h"

namespace ssao {

/// Gives every corner a normal of unit length. The file's own are kept; missing and bad ones are made from
/// the faces around. Returns how many bad ones were in use.
std::size_t complete_normals(RawMesh& mesh, const Progress& progress);

/// For each position, the first one equal to it. STL, and seams in other formats, repeat positions.
std::vector<std::uint32_t> first_equal_positions(const std::vector<glm::dvec3>& positions);

}  // namespace ssao
