#pragma once

#include <span>

#include "image/image.h"

// Finding the part of a picture that is worth enlarging.
namespace ssao {

/// For each pixel that all the pictures have, how far apart they lie on white: the range of each channel,
/// from 0 to 1, averaged.
GreyImage spread_of(std::span<const Picture* const> pictures);

/// The region of that size in which the weights add up to most. Of several that tie, it is the one that has
/// the weight in its middle.
Rect heaviest_region(const GreyImage& weights, glm::ivec2 size);

/// The mean of the pixels up to `reach` away along both axes.
GreyImage box_mean(const GreyImage& image, int reach);

}  // namespace ssao
