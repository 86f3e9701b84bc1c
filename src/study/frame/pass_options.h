#pragma once

#include "render/passes/blur_pass.h"
#include "render/passes/gbuffer_pass.h"
#include "render/passes/occlusion_pass.h"
#include "render/passes/optional/bilateral_blur_pass.h"
#include "render/passes/optional/layers_pass.h"
#include "render/passes/optional/view_pass.h"
#include "study/frame/setup.h"

// From the settings to each pass's own options, with every "auto" and every share of the radius worked out.
namespace ssao {

/// Only a method that marches rays is given them.
KernelOptions kernel_options(const Setup& setup);
/// Whether the power comes after the blur. It does for the ray kernel under a box blur: with few rays a
/// pixel is nearly 0 or 1, which no power changes, so fewer samples would make the picture lighter.
bool has_power_after_blur(const Setup& setup);

GBufferOptions gbuffer_options(const Setup& setup);
OcclusionOptions occlusion_options(const Setup& setup);
LayerOptions layer_options(const Setup& setup);
BlurOptions blur_options(const Setup& setup);
BilateralOptions bilateral_options(const Setup& setup);
CompositeOptions composite_options(const Setup& setup, int antialias_frame);
ViewOptions view_options(const Setup& setup, int antialias_frame);

}  // namespace ssao
