#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "study/frame/setup.h"

namespace ssao {

/// Draws the scene again for what one depth buffer hides: see lib/depth_layers.glsl.
class LayersPass {
public:
    const gl::Texture& draw(const GBuffer& surfaces, const Setup& setup);

private:
    /// `margin` is the guard band, in pixels.
    const gl::Texture& draw_at_once(const GBuffer& surfaces, const Setup& setup, int margin);
    const gl::Texture& peel(const GBuffer& surfaces, const Setup& setup, int margin);

    gl::Framebuffer framebuffer_;
    gl::Screen screen_;
    gl::Texture packed_;

    gl::Programs hidden_programs_{"passes/geometry.vert", "passes/hidden_layers.frag"};
    gl::Programs merge_programs_{gl::kScreenVertexShader, "passes/merge_layers.frag"};
    gl::Texture hidden_;

    gl::Programs depth_programs_{"passes/geometry.vert", "passes/depth_layer.frag"};
    gl::Programs pack_programs_{gl::kScreenVertexShader, "passes/pack_layers.frag"};
    gl::Texture front_;
    gl::Texture back_;
    gl::Texture second_front_;
    gl::Texture second_back_;
};

}  // namespace ssao
