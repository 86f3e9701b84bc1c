#include "study/host/noise_fitting.h"

#include <cmath>
#include <glm/geometric.hpp>

namespace ssao {
namespace {

/// Noise that turns the kernel evenly makes each sample's offsets cancel over the tile. 0 if they do.
float lopsidedness(Trials& trials, const Fit& fit) {
    const TileReads tile = trials.middle_reads(fit);
    const glm::vec2 size(TestScene().camera.size);
    glm::vec2 lengths(0.0F);  // of the summed offsets, and the sum of theirs
    for (std::size_t i = 0; i < tile[0].size(); ++i) {
        glm::vec2 sum(0.0F);
        for (int pixel = 0; pixel < std::ssize(tile); ++pixel) {
            if (i >= tile[pixel].size()) return 1.0F;
            const TextureRead& read = tile[pixel][i];
            if (read.variable >= 0 && !holds_depth(fit.bindings[read.variable].input)) break;
            const glm::vec2 offset = (read.counts_texels ? read.at : read.at * size - 0.5F) - 0.5F * size -
                                     glm::vec2(glm::ivec2(pixel % kTrialTile, pixel / kTrialTile));
            sum += offset;
            lengths.y += glm::length(offset);
        }
        lengths.x += glm::length(sum);
    }
    return lengths.y > 0.0F ? lengths.x / lengths.y : 1.0F;
}

}  // namespace

void adapt_fixed_noise_scale(Trials& trials, glm::vec2 step, Fit& fit) {
    const glm::ivec2 other_size(200, 200);
    const glm::vec2 other_step = trials.noise_step(fit, other_size).value_or(glm::vec2(0.0F));
    const glm::vec2 screen = glm::round(step * glm::vec2(TestScene().camera.size));
    const bool is_a_screen =
        (screen.x >= 256.0F && screen.x <= 2880.0F && screen.y >= 200.0F && screen.y <= 1800.0F) ||
        screen == glm::vec2(3840.0F, 2160.0F);
    if (is_a_screen && glm::distance(screen, other_step * glm::vec2(other_size)) < 4.0F) {
        fit.noise_tiles = screen / static_cast<float>(kTrialTile);
    } else if (step == glm::vec2(0.0F)) {
        if (trials.whole().mentions("%") || trials.whole().mentions("&") || trials.whole().mentions("mod"))
            fit.noise_side = kTrialTile;
    } else if (is_one_texel(other_step / step.x) && is_one_texel(step / step.x) && step.x < 2.1F) {
        fit.noise_side = std::round(kTrialTile / step.x);
    }
}

void choose_noise_coding(Trials& trials, Fit& fit) {
    constexpr float kEven = 0.08F;
    if (lopsidedness(trials, fit) < kEven) return;
    for (const NoiseCoding coding :
         {NoiseCoding::Signed, NoiseCoding::ZeroToOne, NoiseCoding::Turns, NoiseCoding::Radians}) {
        Fit changed = fit;
        changed.conventions.set(coding);
        if (!(lopsidedness(trials, changed) < kEven)) continue;
        fit = changed;
        return;
    }
}

}  // namespace ssao
