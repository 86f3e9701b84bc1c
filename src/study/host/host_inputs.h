#pragma once

#include "render/passes/occlusion_pass.h"
#include "study/host/host_camera.h"

namespace ssao {

/// All that one draw of a whole shader depends on.
struct HostRun {
    MethodPointer method;
    Fit fit;
    GBuffer surfaces;
    OcclusionOptions options;
    float farthest = 1.0F;                    // the depth of the farthest surface
    std::map<std::string, Value> parameters;  // as in OcclusionSettings

    // For finding out what the shader does.
    std::vector<glm::vec4> probe_kernel;  // repeats in place of the kernel
    float clip_shift = 0.0F;              // the projection adds this to clip-space x

    const WholeShader& whole() const { return *method->whole; }
    HostCamera camera() const { return {surfaces.camera, fit, options.radius, farthest}; }
    /// How many points of the kernel the shader takes.
    int kernel_size() const;
    std::vector<glm::vec4> kernel() const;
};

/// The parameter that a variable is, if it is one.
const Parameter* parameter_of(const Method& method, const Declaration& variable);

/// Gives a whole shader's variables their values, in the conventions that it expects.
class HostInputs {
public:
    /// Leaves `program` in use, with all set but which pixels to draw.
    void set(gl::Program& program, const HostRun& run);

private:
    const gl::Texture* texture_for(WholeInput input, const HostRun& run);
    const gl::Texture* recoded(WholeInput input, const HostRun& run);

    gl::Programs recode_{gl::kScreenVertexShader, "host/recode.frag"};
    gl::Screen screen_;
    std::map<WholeInput, gl::Texture> textures_;
};

}  // namespace ssao
