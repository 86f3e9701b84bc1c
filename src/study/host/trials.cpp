#include "study/host/trials.h"

#include <glm/geometric.hpp>

namespace ssao {

HostRun Trials::run_on(const TestScene& scene, const Fit& fit, std::vector<glm::vec4> probe_kernel) {
    constexpr int kTutorialSamples = 64;
    const auto samples =
        static_cast<int>(whole().constant(WholeInput::KernelSize).value_or(kTutorialSamples));
    HostRun run{method_,
                fit,
                stage_.surfaces(scene),
                {.kernel = {std::max(samples, 1), KernelShape::Clustered, kTrialTile},
                 .radius = kTestRadius,
                 .bias = 0.05F * kTestRadius},
                kTestDepth,
                parameters_,
                std::move(probe_kernel)};
    if (fit.rewrites(whole(), WholeInput::Bias))
        run.options.bias = static_cast<float>(*whole().constant(WholeInput::Bias)) / run.camera().scale;
    return run;
}

TileMeans Trials::means(const TestScene& scene, const Fit& fit, int stride,
                        std::vector<glm::vec4> probe_kernel) {
    return {scene, host_.draw_trial(run_on(scene, fit, std::move(probe_kernel)), stride), stride};
}

std::vector<TracedSample> Trials::samples(const TestScene& scene, const Fit& fit, glm::ivec2 pixel,
                                          std::vector<glm::vec4> probe_kernel) {
    return host_.trace_samples(run_on(scene, fit, std::move(probe_kernel)), pixel,
                               -scene.at(glm::vec2(pixel) + 0.5F).position.z);
}

TileReads Trials::middle_reads(const Fit& fit, glm::ivec2 size) {
    TestScene scene = plane_scene({0.0F, 0.0F, 1.0F});
    scene.camera.size = size;
    return host_.trace(run_on(scene, fit), size / 2, 256);
}

std::optional<glm::vec2> Trials::noise_step(const Fit& fit, glm::ivec2 size) {
    if (!fit.takes(WholeInput::Noise)) return std::nullopt;
    const TileReads tile = middle_reads(fit, size);
    std::vector<glm::vec2> texels;  // of a pixel, and of its neighbours to the right and above
    for (const int pixel : {0, 1, kTrialTile}) {
        const auto read = std::find_if(tile[pixel].begin(), tile[pixel].end(), [&](const TextureRead& r) {
            return r.variable == fit.variable_for(WholeInput::Noise);
        });
        if (read == tile[pixel].end()) return std::nullopt;
        // A fetch outside the texture is undefined, and most drivers give every pixel 0.
        const bool is_outside = read->counts_texels && std::max(read->at.x, read->at.y) >= kTrialTile;
        texels.push_back(read->at * (is_outside ? 0.0F : read->counts_texels ? 1.0F : kTrialTile));
    }
    return glm::abs(glm::vec2(texels[1].x - texels[0].x, texels[2].y - texels[0].y));
}

std::optional<float> Trials::reach(const Fit& fit) {
    const TestScene scene = plane_scene({0.0F, 0.0F, 1.0F});
    const glm::ivec2 pixel = scene.camera.size / 2;
    const glm::vec3 centre = scene.at(glm::vec2(pixel) + 0.5F).position;
    // Unit vectors in the plane, so that a sample and the surface that it reads are one point.
    const std::vector<glm::vec4> ring = {{1.0F, 0.0F, 0.0F, 0.0F}, {0.0F, 1.0F, 0.0F, 0.0F}};
    const glm::vec2 units_across = glm::vec2(scene.camera.uv_to_view()) * -centre.z;
    float farthest = 0.0F;
    for (const TracedSample& sample : samples(scene, fit, pixel, ring))
        farthest = std::max(
            farthest, glm::length((sample.uv - (glm::vec2(pixel) + 0.5F) / glm::vec2(scene.camera.size)) *
                                  units_across));
    return farthest > 0.0F && std::isfinite(farthest) ? std::optional(farthest / kTestRadius) : std::nullopt;
}

bool is_one_texel(glm::vec2 step) { return glm::distance(step, glm::vec2(1.0F)) < 0.02F; }

}  // namespace ssao
