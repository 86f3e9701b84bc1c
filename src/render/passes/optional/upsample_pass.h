#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

/// Brings half or quarter resolution AO to the size of the picture.
class UpsamplePass {
public:
    /// `step` is 2 or 4, as in OcclusionOptions.
    const gl::Texture& draw(const gl::Texture& coarse, const GBuffer& surfaces, int step) {
        ao_.fit({"upsampled occlusion", surfaces.camera.size, gl::Format::R8});
        gl::Program& program = programs_.use({gl::define_if(step == 2, "HALF")});
        return screen_.draw(set_ao_texels(program, surfaces, step).set("coarse", &coarse), ao_);
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/upsample.frag"};
    gl::Screen screen_;
    gl::Texture ao_;
};

}  // namespace ssao
