#pragma once

#include "gl/screen.h"
#include "render/ao_texel.h"
#include "study/frame/setup.h"

namespace ssao {

/// Brings half or quarter resolution AO to the size of the picture.
class UpsamplePass {
public:
    const gl::Texture& draw(const gl::Texture& coarse, const GBuffer& surfaces, const Setup& setup) {
        ao_.fit({"upsampled occlusion", surfaces.camera.size, gl::Format::R8});
        const bool is_half = setup.settings.occlusion.resolution == Resolution::Half;
        gl::Program& program = programs_.use({gl::define_if(is_half, "HALF")});
        return screen_.draw(set_ao_texels(program, surfaces, setup.settings).set("coarse", &coarse), ao_);
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/upsample.frag"};
    gl::Screen screen_;
    gl::Texture ao_;
};

}  // namespace ssao
