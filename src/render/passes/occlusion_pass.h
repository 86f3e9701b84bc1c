#pragma once

#include "gl/screen.h"
#include "render/ao_texel.h"
#include "study/frame/method_programs.h"
#include "study/frame/whole_shader_pass.h"

namespace ssao {

/// What a method may read. The last two are null unless it does.
struct OcclusionInputs {
    GBuffer surfaces;
    const gl::Texture* pyramid = nullptr;
    const gl::Texture* layers = nullptr;
};

/// Pass 2: runs the method for every pixel.
class OcclusionPass {
public:
    void compile(const Setup& setup);
    /// Whether the method's shader, as the settings have it, uses this uniform. Compiles it if need be.
    bool reads(const Setup& setup, std::string_view uniform);

    /// Frame 0 replaces the result, and later ones are averaged into it. The noise tiles count from
    /// `first_noise`.
    const gl::Texture& draw(const OcclusionInputs& inputs, const Setup& setup, int frame, int first_noise);
    /// The second output of the last draw, if it was asked for bent normals.
    const gl::Texture& bends() const { return bends_; }

    /// Runs the first frame for one texel alone, and keeps its notes: see lib/inspector.glsl.
    void draw_notes(const OcclusionInputs& inputs, const Setup& setup, glm::ivec2 texel,
                    const gl::Texture& notes);
    /// The mean of one frame, over the texels that show a surface.
    double depth_reads(const OcclusionInputs& inputs, const Setup& setup);

private:
    gl::Program& prepare(const OcclusionInputs& inputs, const Setup& setup, int frame,
                         const std::string& variant, int first_noise = 0);

    MethodPrograms programs_;
    gl::Screen screen_;
    gl::Buffer hemisphere_;
    gl::Buffer sphere_;
    gl::Texture noise_;
    std::array<int, 6> random_inputs_{};  // what those three were made from
    gl::Texture occlusion_;
    gl::Texture bends_;
    WholeShaderPass whole_;
    const gl::Texture* whole_result_ = nullptr;
};

}  // namespace ssao
