#pragma once

#include "render/passes/blur_pass.h"

namespace ssao {

struct BilateralOptions {
    int size = 4;
    float tolerance = 0.0F;  // scene units, from the pixel's plane
    float normal_sharpness = 0.0F;
    bool is_tent = false;
    float deband = 0.0F;  // the largest step in AO that counts as a band; 0 leaves that filter out
    float radius = 1.0F;  // the AO's, which sets how far apart its bands are
    int step = 1;
    bool operator==(const BilateralOptions&) const = default;
};

/// Takes the place of the box blur, and weighs each neighbour by its depth and normal.
class BilateralBlurPass {
public:
    /// `noisy` must have four channels: see lib/ao_texel.glsl.
    const gl::Texture& draw(const gl::Texture& noisy, const GBuffer& surfaces,
                            const BilateralOptions& options);

private:
    gl::Programs blur_programs_{gl::kScreenVertexShader, "passes/bilateral_blur.frag"};
    gl::Programs deband_programs_{gl::kScreenVertexShader, "passes/deband.frag"};
    gl::Screen screen_;
    gl::Texture rows_;
    gl::Texture banded_;
    gl::Texture blurred_;
};

}  // namespace ssao
