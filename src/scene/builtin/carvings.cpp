#include "scene/builtin/furnishings.h"

#include <cmath>

#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {

Mesh curled_leaf() {
    const auto spine = [](float t) { return glm::vec3(0.0F, std::sin(2.2F * t), 0.5F * t * t); };
    const auto radii = [](float t) { return glm::vec2(0.33F, 0.09F) * (1.0F - 0.7F * t * t * t); };
    return bar(spine, {1.0F, 0.0F, 0.0F}, radii, 5, 4);
}

Mesh scroll(int steps) {
    const auto spiral = [](float t) {
        const float angle = 1.6F * kFullTurn * t - 1.2F;
        return (1.05F - 0.9F * t) * glm::vec3(0.0F, std::cos(angle), std::sin(angle));
    };
    const auto radii = [](float t) { return glm::vec2(0.5F + 0.2F * t, 0.22F - 0.1F * t); };
    return bar(spiral, {1.0F, 0.0F, 0.0F}, radii, steps, 4);
}

Mesh rosette() {
    constexpr int kPetals = 8;
    return lathe({{1.0F, 0.0F}, {0.7F, 0.35F}, {0.3F, 0.25F}, {0.0F, 0.55F}}, 2 * kPetals,
                 [](float turns, glm::vec2 point) {
                     return point.x > 0.5F ? 0.8F + 0.2F * std::cos(kFullTurn * kPetals * turns) : 1.0F;
                 });
}

}  // namespace ssao::builtin
