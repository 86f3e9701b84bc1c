#pragma once

#include "scene/scene.h"

namespace ssao {

/// The luminance of the scene's diffuse colour, averaged over its area. Cut-out parts do not count.
float mean_albedo(const Scene& scene);

/// 1 for a bright scene, and up to 3 for a dark one.
float automatic_exposure(const Scene& scene);

}  // namespace ssao
