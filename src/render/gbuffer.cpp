#include "render/gbuffer.h"

#include <cmath>

namespace ssao {

gl::Program& set_camera(gl::Program& program, const Camera& camera) {
    const glm::vec4 rays = camera.uv_to_view();
    return program.set("view", camera.view())
        .set("projection", camera.projection())
        .set("uv_to_view", rays)
        .set("view_to_uv", glm::vec4(1.0F / rays.x, 1.0F / rays.y, -rays.z / rays.x, -rays.w / rays.y))
        .set("picture_size", glm::vec2(camera.size))
        .set("pixel_uv", 1.0F / glm::vec2(camera.size))
        .set("near_plane", camera.near_plane);
}

gl::Program& set_gbuffer(gl::Program& program, const GBuffer& surfaces) {
    return set_camera(program, surfaces.camera)
        .set("position_buffer", surfaces.positions)
        .set("normal_buffer", surfaces.normals)
        .set("albedo_buffer", surfaces.albedo)
        .set("depth_buffer", surfaces.depth)
        .set("emission_buffer", surfaces.emission);
}

gl::Program& set_ao_texels(gl::Program& program, const GBuffer& surfaces, int step) {
    const Camera& camera = surfaces.camera;
    const auto pixels = static_cast<float>(step);
    // In this unit, every depth from the near plane to the background fits a half float. It is a power of
    // two, so dividing by it is exact.
    const float depth_unit = std::ldexp(1.0F, std::ilogb(camera.near_plane) + 13);
    return set_gbuffer(program, surfaces)
        .set("texel_depth_unit", depth_unit)
        .set("ao_step", pixels)
        .set("texels_per_pixel", 1.0F / pixels)
        .set("per_texel", 1.0F / glm::vec2(ao_target_size(camera.size, step)))
        .set("texel_width", pixels * camera.uv_to_view().y / static_cast<float>(camera.size.y));
}

}  // namespace ssao
