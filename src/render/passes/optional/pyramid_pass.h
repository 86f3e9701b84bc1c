#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

/// A mip chain of linear depth: full resolution, and up to four coarser levels.
class PyramidPass {
public:
    const gl::Texture& draw(const GBuffer& surfaces);

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/depth_pyramid.frag"};
    gl::Screen screen_;
    gl::Texture pyramid_;
};

}  // namespace ssao
