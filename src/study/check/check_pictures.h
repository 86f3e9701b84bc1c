#pragma once

#include "study/check/checks.h"

namespace ssao {

/// The method's AO on a test scene after a 4 x 4 box blur, with the top row first. NaN stays NaN.
GreyImage blurred_ao(TestBench& bench, const Setup& setup, const TestScene& scene);

/// AO as grey, and magenta where it is not finite.
Picture ao_picture(const GreyImage& ao);

/// For the first failed checks, the method's picture beside the tutorial's. Empty if none has a picture.
Picture failure_figure(TestBench& bench, const Setup& setup, const CheckReport& report);

}  // namespace ssao
