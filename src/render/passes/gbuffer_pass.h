#pragma once

#include "gl/framebuffer.h"
#include "render/gbuffer.h"
#include "render/gpu_scene.h"

namespace ssao {

struct GBufferOptions {
    Surface surface = Surface::Textured;
    bool stores_positions = true;  // otherwise later passes reconstruct them from depth
    bool face_normals = false;     // writes each triangle's own normal in place of the albedo
    bool operator==(const GBufferOptions&) const = default;
};

/// Pass 1: draws the scene into the G-buffer. The shader is passes/geometry.frag.
class GBufferPass {
public:
    GBuffer draw(const GpuScene& scene, const Camera& camera, const GBufferOptions& options);

    /// Frees the textures of the last G-buffer.
    void release() { targets_ = {}; }

private:
    struct Targets {
        gl::Texture albedo;
        gl::Texture normals;
        gl::Texture positions;
        gl::Texture emission;
        gl::Texture depth;
    };

    gl::Programs programs_{"passes/geometry.vert", "passes/geometry.frag"};
    gl::Format vector_format_ = gl::vector_format();
    gl::Framebuffer framebuffer_;
    Targets targets_;
};

}  // namespace ssao
