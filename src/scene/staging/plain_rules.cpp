#include "scene/staging/plain_rules.h"

#include <algorithm>
#include <numeric>

#include "scene/staging/lighting.h"
#include "scene/staging/quantile.h"
#include "scene/staging/stage.h"

namespace ssao {

float plain_exposure(const std::vector<float>& albedos) {
    constexpr float kLiftedAlbedo = 0.4F;
    constexpr float kClippedShare = 0.015F;  // of the surface, which may be lifted past white
    if (albedos.empty()) return 1.0F;
    const float mean =
        std::accumulate(albedos.begin(), albedos.end(), 0.0F) / static_cast<float>(albedos.size());
    const float bright =
        quantile(albedos.size(), 1.0F - kClippedShare, [&](std::size_t i) { return albedos[i]; });
    return 1.0F / std::clamp(std::max(mean / kLiftedAlbedo, bright), 1.0F / 3.0F, 1.0F);
}

void place_plainly(Stage& stage, std::optional<bool> inside) {
    std::optional<Interior> interior;
    if (inside != false) interior = find_interior(stage.scene, stage.up);
    if (interior) {
        stage.inside = interior->viewpoint;
        stage.radius = 0.3F * interior->eye_height;
        stage.lights = interior_lights(*interior);
    } else {
        stage.radius = 0.04F * size_of(stage.model_bounds);
        stage.lights = studio_lights(stage.model_bounds, stage.up);
    }
}

void dress_plainly(Stage& stage, bool floor) {
    stage.backdrop = stage.inside ? kDaylight : Backdrop{{0.20F, 0.21F, 0.24F}, {0.50F, 0.54F, 0.62F}};
    // The exposure suits the model, and would burn out a floor that did not allow for it.
    if (floor)
        add_floor(stage, 3.0F * size_of(stage.model_bounds),
                  {.name = "floor", .diffuse = glm::vec3(0.62F, 0.61F, 0.59F) / stage.exposure});
}

}  // namespace ssao
