#pragma once

#include <list>
#include <utility>

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "study/frame/setup.h"

namespace ssao {

/// Runs a user's whole fragment shader, unchanged, with the inputs that a tutorial's program would give it.
class WholeShaderPass {
public:
    /// A compile error, or a uniform that the shader reads and we cannot fill, is an Error with file and
    /// line.
    gl::Program& compile(const MethodPointer& method);
    /// `uniform` is one of the shader's own, or the name that lib/method.glsl has for it.
    bool reads(const MethodPointer& method, std::string_view uniform);

    /// The shader's AO, at the size of the occlusion target.
    const gl::Texture& draw(const GBuffer& surfaces, const Setup& setup, int frame, int first_noise);

private:
    std::list<std::pair<MethodPointer, gl::Program>> compiled_;  // the latest first
    gl::Programs position_programs_{gl::kScreenVertexShader, "passes/positions.frag"};
    gl::Screen screen_;
    gl::Framebuffer framebuffer_;
    gl::Texture positions_;
    gl::Texture result_;
};

}  // namespace ssao
