#pragma once

#include <algorithm>

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

struct BentNormalOptions {
    int blur_size = 4;
    float radius = 1.0F;  // the AO's, in scene units
    int step = 1;         // as in OcclusionOptions
    bool operator==(const BentNormalOptions&) const = default;
};

/// Turns the noisy bends of pass 2 into a unit vector for each pixel of the picture.
class BentNormalsPass {
public:
    const gl::Texture& draw(const gl::Texture& bends, const GBuffer& surfaces,
                            const BentNormalOptions& options) {
        constexpr int kWidestBox = 8;  // this blur is not separable, so its cost is the square of its size
        constexpr float kToleranceInRadii = 0.05F;
        const int size = std::min(options.blur_size, kWidestBox);
        normals_.fit({"bent normals", surfaces.camera.size, gl::Format::RGBA16F});
        screen_.draw_in_bands(set_ao_texels(programs_.use(), surfaces, options.step)
                                  .set("bends", &bends)
                                  .set("size", size)
                                  .set("tolerance", kToleranceInRadii * options.radius),
                              {.colors = {&normals_}}, 3 * size * size);
        return normals_;
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/bent_normals.frag"};
    gl::Screen screen_;
    gl::Texture normals_;
};

}  // namespace ssao
