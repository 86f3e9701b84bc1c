#pragma once

#include "study/host/trials.h"

namespace ssao {

/// Takes over a noise scale that would be right for some screen, or for some larger tile. Any other is a bug,
/// and stays. `step` is what Trials::noise_step gives for `fit`.
void adapt_fixed_noise_scale(Trials& trials, glm::vec2 step, Fit& fit);

/// Picks the kind of noise with which the shader turns its kernel evenly, if there is one.
void choose_noise_coding(Trials& trials, Fit& fit);

}  // namespace ssao
