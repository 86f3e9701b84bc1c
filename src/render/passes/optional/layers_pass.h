#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "render/gpu_scene.h"

namespace ssao {

struct LayerOptions {
    Surface surface = Surface::Textured;
    float radius = 1.0F;  // the AO's, in scene units
    int guard_band = 0;   // pixels on each side of the picture
    bool back_faces = false;
    bool second_layer = false;
    LayerMethod method = LayerMethod::OneDraw;
    int step = 1;            // pixels across one texel of the one draw
    bool is_narrow = false;  // 8 bytes a texel and not 16: see lib/layer_texel.glsl
    bool operator==(const LayerOptions&) const = default;
};

/// Sets the uniforms of lib/depth_layers.glsl.
void set_depth_layers(gl::Program& program, const gl::Texture& layers, const LayerOptions& options);

/// Draws the scene again, for the depth layers that one depth buffer hides.
class LayersPass {
public:
    const gl::Texture& draw(const GBuffer& surfaces, const GpuScene& scene, const LayerOptions& options);

private:
    const gl::Texture& draw_at_once(const GBuffer& surfaces, const GpuScene& scene,
                                    const LayerOptions& options);
    const gl::Texture& peel(const GBuffer& surfaces, const GpuScene& scene, const LayerOptions& options);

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
