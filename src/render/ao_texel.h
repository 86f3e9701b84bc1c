#pragma once

#include <cmath>

#include "render/gbuffer.h"
#include "settings/settings.h"

// The targets of the occlusion and blur passes: see lib/ao_texel.glsl.
namespace ssao {

/// For AO with its depth and normal.
inline gl::Format wide_texel_format(const Settings& settings) {
    return settings.occlusion.half_floats && allows_half_floats(settings) ? gl::Format::RGBA16F
                                                                          : gl::Format::RGBA32F;
}

inline gl::Format occlusion_format(const Settings& settings) {
    return has_wide_texels(settings) ? wide_texel_format(settings) : gl::Format::R8;
}

/// Sets the uniforms of lib/ao_texel.glsl, with those of the G-buffer.
inline gl::Program& set_ao_texels(gl::Program& program, const GBuffer& surfaces, const Settings& settings) {
    const auto step = static_cast<float>(ao_step(settings.occlusion));
    // From the near plane to the background then fits a half float. A power of two changes no digit.
    const float depth_unit = std::ldexp(1.0F, std::ilogb(surfaces.camera.near_plane) + 13);
    return set_gbuffer(program, surfaces)
        .set("texel_depth_unit", depth_unit)
        .set("ao_step", step)
        .set("texels_per_pixel", 1.0F / step)
        .set("per_texel", 1.0F / glm::vec2(occlusion_size(settings)))
        .set("texel_width", step * surfaces.camera.uv_to_view().y / static_cast<float>(settings.size.y));
}

}  // namespace ssao
