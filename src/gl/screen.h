#pragma once

#include "gl/framebuffer.h"
#include "gl/program.h"

namespace ssao::gl {

constexpr std::string_view kScreenVertexShader = "passes/screen.vert";

/// How many rows of a target one draw can shade in a small part of a second on any GPU.
int rows_in_band(int width, double reads_per_pixel);

/// A full-screen pass: runs a fragment shader once for every pixel of a target.
class Screen {
public:
    void draw(const Program& program, const Target& target) {
        framebuffer_.bind(target);
        triangle_.draw_instances(program, 3, 1);
    }
    const Texture& draw(const Program& program, const Texture& output) {
        draw(program, Target{.colors = {&output}});
        return output;
    }
    /// The same picture from several draws, if one would be long: Windows resets a GPU that is busy for 2 s.
    void draw_in_bands(const Program& program, const Target& target, double reads_per_pixel);

private:
    Framebuffer framebuffer_;
    Mesh triangle_{MeshDescription{}};
};

}  // namespace ssao::gl
