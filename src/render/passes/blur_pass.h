#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

struct BlurOptions {
    int size = 4;            // texels; the size of the noise tile cancels its pattern
    float tolerance = 0.0F;  // scene units: a neighbour farther from the pixel's plane is another surface
    bool stops_at_edges = true;
    float power = 1.0F;  // applied to the mean
    int step = 1;        // as in OcclusionOptions
    bool operator==(const BlurOptions&) const = default;
};

/// Pass 3: the box blur, which averages the noise away. The shader is passes/box_blur.frag.
class BlurPass {
public:
    const gl::Texture& draw(const gl::Texture& noisy, const GBuffer& surfaces, const BlurOptions& options);

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/box_blur.frag"};
    gl::Screen screen_;
    gl::Texture row_sums_;
    gl::Texture blurred_;
};

/// At reduced resolution the upsample still needs the depth and normal that `noisy` has beside each value.
inline gl::TextureDescription blurred_target(const gl::Texture& noisy, int step) {
    return {"blurred occlusion", noisy.size(), step == 1 ? gl::Format::R8 : noisy.description().format};
}

}  // namespace ssao
