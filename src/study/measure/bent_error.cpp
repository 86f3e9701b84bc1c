#include "study/measure/bent_error.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace ssao {

Task<std::optional<BentError>> bent_error(Studio& studio, const Setup& setup) {
    constexpr float kOccludedBelow = 0.95F;
    if (!needs_bent_normals(setup.settings) || setup.settings.reference_rays == 0) co_return std::nullopt;
    const std::shared_ptr<const FloatImage> truth = co_await studio.reference_bent_normals(setup);
    const glm::mat3 to_world = setup.camera().to_world();

    const auto mean_angle = [&](View view) -> std::optional<double> {
        Setup shown = setup;
        shown.settings.view = view;
        shown.settings.occlusion.bent_normals = true;
        shown.settings.lighting.use_reference = false;
        studio.renderer().draw_converged(shown);
        const FloatImage normals = studio.renderer().read_values();
        glm::dvec2 sum(0.0);
        for (std::size_t i = 0; i < normals.pixels.size(); ++i) {
            const glm::vec4 right = truth->pixels[i];
            if (right.w <= 0.0F || right.w >= kOccludedBelow)
                continue;  // with no open ray there is no answer
            const glm::vec3 ours = glm::normalize(to_world * glm::vec3(normals.pixels[i]));
            sum += glm::dvec2(std::acos(std::clamp(glm::dot(ours, glm::vec3(right)), -1.0F, 1.0F)), 1.0);
        }
        return sum.y > 0.0 ? std::optional(glm::degrees(sum.x / sum.y)) : std::nullopt;
    };
    const std::optional<double> bent = mean_angle(View::BentNormals);
    if (!bent) co_return std::nullopt;
    co_return BentError{*bent, mean_angle(View::Normals).value_or(0.0)};
}

}  // namespace ssao
