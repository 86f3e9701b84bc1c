#pragma once

#include <vector>

#include "scene/stage.h"

namespace ssao {

/// A warm key, a cool fill and a rim light around a lone model.
std::vector<Light> studio_lights(const Bounds& model, glm::vec3 up);

}  // namespace ssao
