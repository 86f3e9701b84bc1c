#pragma once

#include <vector>

#include "scene/staging/interior.h"

namespace ssao {

/// What shows round a building.
constexpr Backdrop kDaylight{{0.80F, 0.84F, 0.88F}, {0.42F, 0.60F, 0.90F}};

/// Above and to the left of the first view, as the key light is. Walls that face different ways then differ
/// in their ambient light, which gives them form and leaves AO most of the light to scale.
glm::vec3 slanted_sky(const Stage& stage);

/// A warm key, a cool fill and a rim light around a lone model.
std::vector<Light> studio_lights(const Bounds& model, glm::vec3 up);

/// A warm key high in the room, with cool fills near the eye and at the far end.
std::vector<Light> interior_lights(const Interior& interior);

}  // namespace ssao
