#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

/// How one frame uses those before it. The default is a still.
struct TemporalStep {
    std::size_t number = 0;   // the history of a step is what the one before it drew
    int noise_frame = 0;      // which of the noise tiles the method starts from
    float most_reuse = 0.0F;  // the largest share of a pixel that may come from history
    bool operator==(const TemporalStep&) const = default;
};

/// Temporal accumulation: blends the finished AO with the reprojected history of earlier frames.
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
