#pragma once

#include <vector>

#include "scene/scene.h"

namespace ssao {

/// The luminance of the diffuse colour at points spread evenly over the scene's surface. Holes are skipped.
std::vector<float> sample_albedos(const Scene& scene);

/// Over 1 for a dark scene, and a little under 1 for a white one.
float automatic_exposure(const std::vector<float>& albedos);

/// Lowers that exposure until small bright parts of a dark model, such as a buckle, keep their colour.
float sparing_highlights(float exposure, const std::vector<float>& albedos);

}  // namespace ssao
