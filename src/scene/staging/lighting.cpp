#include "scene/staging/lighting.h"

#include "scene/bounds.h"

namespace ssao {
namespace {

constexpr glm::vec3 kWarmLight{1.0F, 0.90F, 0.76F};
constexpr glm::vec3 kCoolLight{0.74F, 0.85F, 1.0F};

}  // namespace

glm::vec3 slanted_sky(const Stage& stage) {
    glm::mat3 axes = upright_axes(stage.up);
    if (stage.inside) {
        const glm::vec3 back = glm::normalize(stage.inside->eye - stage.inside->target);
        const glm::vec3 right = glm::cross(stage.up, back);
        if (glm::length(right) > 0.1F)
            axes = {glm::normalize(right), stage.up, glm::cross(glm::normalize(right), stage.up)};
    }
    return axes * glm::vec3(-0.95F, 0.7F, 0.3F);
}

std::vector<Light> studio_lights(const Bounds& model, glm::vec3 up) {
    const auto light_at = [&](glm::vec3 offset, glm::vec3 color) {
        const glm::vec3 reach = upright_axes(up) * offset * size_of(model);
        return fading_light(model.center() + reach, 1.25F * color,
                            2.0F * glm::length(offset) * size_of(model));
    };
    return {light_at({-0.8F, 1.3F, 1.3F}, 0.85F * kWarmLight),
            light_at({1.8F, 0.2F, 0.5F}, 0.3F * kCoolLight),
            light_at({0.5F, 0.9F, -1.7F}, 0.3F * kCoolLight)};
}

std::vector<Light> interior_lights(const Interior& interior) {
    const float reach = 0.3F * size_of({glm::vec3(0.0F), interior.size});
    // `place` is in shares of the room's size, from the middle of its floor.
    const auto light_at = [&](glm::vec3 place, glm::vec3 color) {
        return fading_light(interior.floor_center + interior.axes * (place * interior.size), color, reach);
    };
    return {light_at({-0.2F, 0.62F, 0.18F}, 1.1F * kWarmLight),
            light_at({0.3F, 0.5F, 0.4F}, 0.25F * kCoolLight),
            light_at({0.15F, 0.4F, -0.28F}, 0.4F * kCoolLight)};
}

}  // namespace ssao
