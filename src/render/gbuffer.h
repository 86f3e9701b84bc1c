#pragma once

#include "gl/program.h"
#include "scene/camera.h"

namespace ssao {

/// The output of pass 1: the surface that each pixel shows, in view space, and the camera that saw it.
/// The pass owns the textures.
struct GBuffer {
    Camera camera;
    const gl::Texture* positions = nullptr;  // null when they are reconstructed from depth
    const gl::Texture* normals = nullptr;
    const gl::Texture* albedo = nullptr;  // with specular in alpha
    const gl::Texture* depth = nullptr;
    const gl::Texture* emission = nullptr;  // null when nothing in the scene emits light

    /// What lib/gbuffer.glsl needs defined.
    std::string define() const { return gl::define_if(positions != nullptr, "STORED_POSITIONS"); }
};

/// Sets the uniforms of lib/camera.glsl, and the view and projection matrices.
gl::Program& set_camera(gl::Program& program, const Camera& camera);
/// Sets those of lib/gbuffer.glsl too.
gl::Program& set_gbuffer(gl::Program& program, const GBuffer& surfaces);

/// The size of an AO target whose texels each cover `step` x `step` pixels.
inline glm::ivec2 ao_target_size(glm::ivec2 picture, int step) { return (picture + step - 1) / step; }
/// Sets the uniforms of lib/ao_texel.glsl for such a target, and those of the G-buffer.
gl::Program& set_ao_texels(gl::Program& program, const GBuffer& surfaces, int step);

}  // namespace ssao
