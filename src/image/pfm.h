#pragma once

#include <string>

#include "image/image.h"

namespace ssao {

/// Writes the first three channels as a Portable Float Map.
std::string encode_pfm(const FloatImage& image);

}  // namespace ssao
