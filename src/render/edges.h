#pragma once

#include "render/occlusion_pass.h"

namespace ssao {

/// Sets the uniforms of lib/edges.glsl, with those of the G-buffer.
inline gl::Program& set_edges(gl::Program& program, const GBuffer& surfaces, const Setup& setup) {
    const BlurSettings& blur = setup.settings.blur;
    const auto step = static_cast<float>(ao_step(setup.settings.occlusion));
    const Camera& camera = surfaces.camera;
    return set_gbuffer(program, surfaces)
        .set("ao_step", step)
        .set("texels_per_pixel", 1.0F / step)
        .set("per_texel", 1.0F / glm::vec2(occlusion_size(setup.settings)))
        .set("texel_width", step * camera.uv_to_view().y / static_cast<float>(camera.size.y))
        .set("tolerance", static_cast<float>(blur.tolerance * setup.radius()))
        .set("sharpness", static_cast<float>(blur.normal_sharpness));
}

}  // namespace ssao
