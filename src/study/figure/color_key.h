#pragma once

#include <vector>

#include "image/overlays.h"
#include "study/frame/setup.h"

namespace ssao {

/// What the colours of the setup's picture stand for: one key for depth, error or an A/B difference, one for
/// each channel of the positions, and none for any other view.
std::vector<ColorKey> color_keys(const Setup& setup);

}  // namespace ssao
