#pragma once

#include "render/gbuffer.h"
#include "settings/settings.h"

// The targets of the occlusion and blur passes: see lib/ao_texel.glsl.
namespace ssao {

/// Pixels of the picture across one texel.
inline int ao_step(const OcclusionSettings& settings) { return 1 << static_cast<int>(settings.resolution); }

inline glm::ivec2 occlusion_size(const Settings& settings) {
    const int step = ao_step(settings.occlusion);
    return (settings.size + step - 1) / step;
}

/// R8, unless a later step needs depth and normal beside the AO, or more precision.
inline gl::Format occlusion_format(const Settings& settings) {
    const bool is_plain = settings.blur.kind == Blur::Box &&
                          settings.occlusion.resolution == Resolution::Full &&
                          settings.occlusion.accumulate == 1;
    return is_plain ? gl::Format::R8 : gl::Format::RGBA32F;
}

/// Sets the uniforms of lib/ao_texel.glsl, with those of the G-buffer.
inline gl::Program& set_ao_texels(gl::Program& program, const GBuffer& surfaces, const Settings& settings) {
    const auto step = static_cast<float>(ao_step(settings.occlusion));
    return set_gbuffer(program, surfaces)
        .set("ao_step", step)
        .set("texels_per_pixel", 1.0F / step)
        .set("per_texel", 1.0F / glm::vec2(occlusion_size(settings)))
        .set("texel_width", step * surfaces.camera.uv_to_view().y / static_cast<float>(settings.size.y));
}

}  // namespace ssao
