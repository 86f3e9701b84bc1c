#include "scene/staging/exposure.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/random.h"
#include "scene/srgb_curve.h"
#include "scene/staging/quantile.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

constexpr int kAlbedoSamples = 4096;

glm::vec3 linear_from_bytes(glm::vec3 srgb) {
    srgb /= 255.0F;
    return {undo_srgb_curve(srgb.r), undo_srgb_curve(srgb.g), undo_srgb_curve(srgb.b)};
}

/// The luminance at a random point of `triangle`, or nothing where it is cut out.
std::optional<float> random_albedo_on(const Triangle& triangle, const Material& material, Random& random) {
    glm::vec2 weights{random.uniform(), random.uniform()};
    if (weights.x + weights.y > 1.0F) weights = 1.0F - weights;
    const auto blend = [&](auto a, auto b, auto c) { return a + weights.x * (b - a) + weights.y * (c - a); };
    const auto& [a, b, c] = triangle;

    const glm::vec2 uv = blend(a.uv, b.uv, c.uv);
    if (material.is_clear || (material.mask && *material.mask.texel_at(uv) < 128)) return std::nullopt;
    glm::vec3 albedo = material.diffuse *
                       linear_from_bytes(blend(glm::vec3(a.color), glm::vec3(b.color), glm::vec3(c.color)));
    if (material.diffuse_map) {
        const std::uint8_t* texel = material.diffuse_map.texel_at(uv);
        albedo *= linear_from_bytes({texel[0], texel[1], texel[2]});
    }
    return glm::dot(albedo, glm::vec3(0.2126F, 0.7152F, 0.0722F));
}

}  // namespace

std::vector<float> sample_albedos(const Scene& scene) {
    double area = 0.0;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        area += glm::length(triangle.area_normal());
    });

    // Walks over the surface again, and takes a sample after each equal share of it.
    const double spacing = area / kAlbedoSamples;
    double until_next = spacing / 2.0;
    Random random(1);
    std::vector<float> albedos;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& material) {
        for (until_next -= glm::length(triangle.area_normal()); until_next < 0.0; until_next += spacing) {
            if (const std::optional<float> albedo = random_albedo_on(triangle, material, random))
                albedos.push_back(*albedo);
        }
    });
    return albedos;
}

float automatic_exposure(const std::vector<float>& albedos) {
    constexpr float kTypicalAlbedo = 0.6F;  // a scene with this mean is left as it is
    constexpr float kAdaptation = 0.72F;    // under 1, so that a dark model still looks dark
    constexpr float kHighest = 1.1F;        // that a tenth of the surface may pass; the tone curve holds it
    if (albedos.empty()) return 1.0F;
    const float mean =
        std::accumulate(albedos.begin(), albedos.end(), 0.0F) / static_cast<float>(albedos.size());
    const float bright = quantile(albedos.size(), 0.9F, [&](std::size_t i) { return albedos[i]; });
    const float lift = std::pow(kTypicalAlbedo / std::max(mean, 1e-3F), kAdaptation);
    return std::min({lift, kHighest / std::max(bright, 1e-3F), 10.0F});
}

float sparing_highlights(float exposure, const std::vector<float>& albedos) {
    constexpr float kHighest = 1.0F;      // that a fiftieth of the surface may pass
    constexpr float kLeastShare = 0.45F;  // a white label must not plunge a black model into darkness
    if (albedos.empty()) return exposure;
    const float brightest = quantile(albedos.size(), 0.98F, [&](std::size_t i) { return albedos[i]; });
    return std::clamp(kHighest / std::max(brightest, 1e-3F), kLeastShare * exposure, exposure);
}

}  // namespace ssao
