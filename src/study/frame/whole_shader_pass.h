#pragma once

#include "render/passes/composite_pass.h"
#include "study/host/test_bench.h"

namespace ssao {

/// Runs a user's whole fragment shader as pass 2, with the inputs that its own program would give it.
class WholeShaderPass {
public:
    explicit WholeShaderPass(TestBench& bench) : bench_(bench) {}

    /// `uniform` is one of the shader's own, or the name that lib/method.glsl has for it.
    bool reads(const Setup& setup, std::string_view uniform);

    HostRun run_for(const GBuffer& surfaces, const Setup& setup, const OcclusionOptions& options);
    /// The shader's AO, at the size of the occlusion target.
    const gl::Texture& draw(const HostRun& run, View view);
    /// Draws host/overlay.frag over a picture that was made from the last draw.
    void draw_overlay(const LitPicture& picture, const GBuffer& surfaces, const Settings& settings);

private:
    TestBench& bench_;
    gl::Programs overlay_{gl::kScreenVertexShader, "host/overlay.frag"};
    gl::Screen screen_;
};

}  // namespace ssao
