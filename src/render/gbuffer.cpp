#include "render/gbuffer.h"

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
        .set("depth_buffer", surfaces.depth);
}

}  // namespace ssao
