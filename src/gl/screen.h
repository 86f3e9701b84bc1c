#pragma once

#include "gl/framebuffer.h"
#include "gl/program.h"

namespace ssao::gl {

constexpr std::string_view kScreenVertexShader = "passes/screen.vert";

/// Runs a fragment shader once for every pixel of a target.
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

private:
    Framebuffer framebuffer_;
    Mesh triangle_{MeshDescription{}};
};

}  // namespace ssao::gl
