#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

/// Reconstructs normals from depth.
class NormalsPass {
public:
    const gl::Texture& draw(const GBuffer& surfaces) {
        normals_.fit(surfaces.normals->description());
        return screen_.draw(set_gbuffer(programs_.use(), surfaces), normals_);
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/depth_normals.frag"};
    gl::Screen screen_;
    gl::Texture normals_;
};

}  // namespace ssao
