#pragma once

#include <functional>

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "render/kernel.h"

namespace ssao {

struct OcclusionOptions {
    KernelOptions kernel;
    float radius = 1.0F;  // scene units
    float bias = 0.0F;    // scene units
    float power = 1.0F;
    float intensity = 1.0F;
    int step = 1;                        // pixels across one texel of the target: 2 is half resolution
    gl::Format format = gl::Format::R8;  // a four-channel one also keeps depth and normal: lib/ao_texel.glsl
    bool clamps_normals = true;          // see lib/clamped_normals.glsl
    bool bent_normals = false;
    bool operator==(const OcclusionOptions&) const = default;
};

/// What a method's shader reads besides the G-buffer and the options. The hemisphere needs none.
struct ExtraInputs {
    gl::Defines defines;
    std::function<void(gl::Program&)> set_uniforms;
};

/// Pass 2: runs a method, such as methods/hemisphere.glsl, for every pixel.
class OcclusionPass {
public:
    /// Kernel frame 0 replaces the result, and later frames are averaged into it.
    const gl::Texture& draw(const GBuffer& surfaces, gl::Programs& method, const OcclusionOptions& options,
                            const ExtraInputs& extra = {});
    /// The second output of the last draw, if it was asked for bent normals.
    const gl::Texture& bends() const { return bends_; }

    /// The method's program with all its inputs set, for a caller that has a target of its own.
    gl::Program& use(const GBuffer& surfaces, gl::Programs& method, const OcclusionOptions& options,
                     const ExtraInputs& extra);
    /// The variant of the method's program that these options select.
    static gl::Defines defines(bool stored_positions, const OcclusionOptions& options, gl::Defines extra);

private:
    void upload_kernel(const KernelOptions& kernel);

    gl::Screen screen_;
    std::optional<KernelOptions> uploaded_;
    gl::Buffer hemisphere_;
    gl::Buffer sphere_;
    gl::Texture noise_;
    gl::Texture occlusion_;
    gl::Texture bends_;
};

}  // namespace ssao
