#pragma once

#include <optional>

#include "study/studio.h"

namespace ssao {

/// Mean angles to the ray-traced bent normal, in degrees, over the pixels whose true AO is under 0.95.
struct BentError {
    double bent = 0.0;
    double surface = 0.0;  // of the surface normal, which is what bent normals have to beat
};

/// Nothing unless the setup asks for bent normals and a reference, and has an occluded pixel.
Task<std::optional<BentError>> bent_error(Studio& studio, const Setup& setup);

}  // namespace ssao
