#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "study/frame/temporal_schedule.h"

namespace ssao {

/// Blends the finished AO with what the same surfaces had in earlier frames.
class TemporalPass {
public:
    /// Drawing one step again reads the same history. Where the step reuses nothing, the result is `ao`.
    const gl::Texture& draw(const gl::Texture& ao, const GBuffer& surfaces, const TemporalStep& step);

private:
    struct History {
        gl::Texture texels;
        Camera camera;
        std::size_t step = 0;
    };

    gl::Programs programs_{gl::kScreenVertexShader, "passes/temporal.frag"};
    gl::Screen screen_;
    History earlier_;
    History latest_;
};

}  // namespace ssao
