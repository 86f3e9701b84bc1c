#pragma once

#include "render/occlusion_pass.h"

namespace ssao {

/// Sets the uniforms of lib/edges.glsl, with those of the G-buffer.
inline gl::Program& set_edges(gl::Program& program, const GBuffer& surfaces, const Setup& setup) {
    const BlurSettings& blur = setup.settings.blur;
    return set_gbuffer(program, surfaces)
        .set("ao_step", static_cast<float>(ao_step(setup.settings.occlusion)))
        .set("tolerance", static_cast<float>(blur.tolerance * setup.radius()))
        .set("sharpness", static_cast<float>(blur.normal_sharpness));
}

}  // namespace ssao
