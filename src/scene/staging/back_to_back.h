#pragma once

#include <vector>

#include "scene/scene.h"

namespace ssao {

/// For each triangle, part after part, whether another lies in its plane and faces the other way, as the two
/// sides of a CAD wall do. Depth cannot tell such triangles apart. It errs toward yes: they need not overlap,
/// and may be a thousandth of the scene's size apart.
std::vector<bool> find_back_to_back(const Scene& scene);

}  // namespace ssao
