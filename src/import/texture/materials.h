#pragma once

#include <span>

#include <string>
#include "base/progress.h"
#include "import/raw_model.h"
#include "import/warnings.h"
#include "scene/scene.h"

namespace ssao {

/// Fills in the material of part i from `materials[i]`. Each picture is decoded once, on all cores, and
/// one that cannot be is a warning.
void build_materials(std::span<const RawMaterial> materials, Scene& scene, Warnings& warnings,
                     const Progress& progress);

/// A G-buffer holds one surface a pixel, so nothing can be blended. This makes each part that its material
/// calls see-through solid, cut out or clear, whichever is nearest to how it was meant to look.
void settle_see_through(std::span<const RawMaterial> materials, Scene& scene, const std::string& file_name,
                        Warnings& warnings);

/// AO dims the light that a surface reflects, so none shows on a model that is black all over. This colours
/// such a model by its emission, or else grey unless it `means_its_black`. Black parts among others stay.
void mend_black_model(Scene& scene, bool means_its_black, const std::string& file_name, Warnings& warnings);

}  // namespace ssao
