#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "study/frame/setup.h"

namespace ssao {

/// Pass 3: averages the noise away, along rows and then columns.
class BlurPass {
public:
    const gl::Texture& draw(const gl::Texture& noisy, const GBuffer& surfaces, const Setup& setup);

private:
    gl::Programs box_{gl::kScreenVertexShader, "passes/box_blur.frag"};
    gl::Programs bilateral_{gl::kScreenVertexShader, "passes/bilateral_blur.frag"};
    gl::Programs deband_{gl::kScreenVertexShader, "passes/deband.frag"};
    gl::Screen screen_;
    gl::Texture rows_;
    gl::Texture banded_;
    gl::Texture blurred_;
};

}  // namespace ssao
