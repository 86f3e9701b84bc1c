#pragma once

#include <list>

#include "render/passes/occlusion_pass.h"
#include "study/frame/setup.h"
#include "study/frame/whole_shader_pass.h"

namespace ssao {

/// What a method may read. The last two are null unless it does.
struct OcclusionInputs {
    GBuffer surfaces;
    const gl::Texture* pyramid = nullptr;
    const gl::Texture* layers = nullptr;
};

/// The whole fragment shader of a method, with its switches and choices written in as constants.
/// The loops of a user's method are guarded: see guarded_source().
ShaderSource occlusion_source(const Method& method, const Settings& settings, bool is_trial = false);

/// Runs pass 2 with whichever method a setup names, and keeps the shaders that were compiled lately.
class MethodRunner {
public:
    void compile(const Setup& setup);
    /// Whether the method's shader, as the settings have it, uses this uniform. Compiles it if need be.
    bool reads(const Setup& setup, std::string_view uniform);

    /// Frame 0 replaces the result, and later ones are averaged into it. The noise tiles count from
    /// `first_noise`.
    const gl::Texture& draw(const OcclusionInputs& inputs, const Setup& setup, int frame, int first_noise);
    const gl::Texture& bends() const { return pass_.bends(); }

    /// Runs the first frame for one texel alone, and keeps its notes: see lib/inspector.glsl.
    void draw_notes(const OcclusionInputs& inputs, const Setup& setup, glm::ivec2 texel,
                    const gl::Texture& notes);
    /// The mean number of depth reads in one frame, over the texels that show a surface.
    double depth_reads(const OcclusionInputs& inputs, const Setup& setup);

    TestBench& test_bench() { return bench_; }
    WholeShaderPass& whole() { return whole_; }

private:
    struct Compiled {
        MethodPointer method;
        std::vector<Value> constants;
        gl::Programs programs;
    };
    gl::Programs& programs_for(const Setup& setup);
    gl::Program& frame_program(const Setup& setup);

    OcclusionPass pass_;
    TestBench bench_;
    WholeShaderPass whole_{bench_};
    gl::Screen screen_;
    std::list<Compiled> compiled_;  // the latest first
};

/// Sets the method's own parameters, but for those that are constants.
void set_parameters(gl::Program& program, const Setup& setup);

}  // namespace ssao
