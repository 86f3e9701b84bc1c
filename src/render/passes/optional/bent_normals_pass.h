#pragma once

#include <algorithm>

#include "gl/screen.h"
#include "render/ao_texel.h"
#include "study/frame/setup.h"

namespace ssao {

/// Turns the noisy bends of pass 2 into a unit vector for each pixel of the picture.
class BentNormalsPass {
public:
    const gl::Texture& draw(const gl::Texture& bends, const GBuffer& surfaces, const Setup& setup) {
        constexpr int kWidestBox = 8;  // it is one pass, so its cost is the square of this
        constexpr double kToleranceInRadii = 0.05;
        normals_.fit({"bent normals", surfaces.camera.size, gl::Format::RGBA16F});
        return screen_.draw(set_ao_texels(programs_.use(), surfaces, setup.settings)
                                .set("bends", &bends)
                                .set("size", std::min(setup.settings.blur.size, kWidestBox))
                                .set("tolerance", static_cast<float>(kToleranceInRadii * setup.radius())),
                            normals_);
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/bent_normals.frag"};
    gl::Screen screen_;
    gl::Texture normals_;
};

}  // namespace ssao
