#include "render/passes/gbuffer_pass.h"

namespace ssao {
namespace {

/// Of the maps in the order that geometry.vert has them.
glm::vec4 uv_sets_of(const Material& material) {
    return {material.diffuse_map.uv_set, material.specular_map.uv_set, material.normal_map.uv_set,
            material.emission_map.uv_set};
}

}  // namespace

GBuffer GBufferPass::draw(const GpuScene& scene, const Camera& camera, const GBufferOptions& options) {
    GBuffer surfaces{
        .camera = camera,
        .normals = &targets_.normals.fit({"normal buffer", camera.size, vector_format_}),
        .albedo = &targets_.albedo.fit(
            {"albedo buffer", camera.size, options.face_normals ? vector_format_ : gl::Format::SRGBA8}),
        .depth = &targets_.depth.fit({"depth buffer", camera.size, gl::Format::Depth32F})};
    if (options.stores_positions)
        surfaces.positions = &targets_.positions.fit({"position buffer", camera.size, vector_format_});
    const bool is_textured = options.surface == Surface::Textured;
    if (is_textured && scene.has_emission())
        surfaces.emission = &targets_.emission.fit({"emission buffer", camera.size, gl::Format::SRGBA8});

    framebuffer_.bind({.colors = {surfaces.albedo, surfaces.normals, surfaces.positions, surfaces.emission},
                       .depth = surfaces.depth});
    gl::clear_depth();
    gl::clear_color(0, glm::vec4(0.0F));
    gl::clear_color(1, glm::vec4(0.0F));
    gl::clear_color(2, {0.0F, 0.0F, -1e8F * camera.near_plane, 0.0F});  // background_depth() in camera.glsl
    gl::clear_color(3, glm::vec4(0.0F));

    const glm::mat4 view = camera.view();
    const glm::mat4 projection = camera.projection();
    scene.draw(camera, options.surface, Culling::HiddenBacks, [&](const Material& material) -> gl::Program& {
        return programs_
            .use({gl::define_if(is_textured && scene.has_vertex_colors(), "COLORED"),
                  gl::define_if(uv_sets_of(material) != glm::vec4(0.0F), "OWN_UVS"),
                  gl::define_if(material.emission_map != nullptr, "EMISSION_MAP"),
                  gl::define_if(material.diffuse_map != nullptr, "DIFFUSE_MAP"),
                  gl::define_if(material.specular_map != nullptr, "SPECULAR_MAP"),
                  gl::define_if(material.normal_map != nullptr, "NORMAL_MAP"),
                  gl::define_if(material.mask != nullptr, "CUT_OUT"),
                  gl::define_if(options.face_normals, "FACE_NORMALS")})
            .set("view", view)
            .set("projection", projection)
            .set("material", glm::vec4(material.diffuse, material.specular))
            .set("diffuse_map", scene.texture(material.diffuse_map))
            .set("specular_map", scene.texture(material.specular_map))
            .set("normal_map", scene.texture(material.normal_map))
            .set("normal_scale", material.normal_scale)
            .set("emission", material.emission)
            .set("emission_map", scene.texture(material.emission_map))
            .set("uv_sets", uv_sets_of(material));
    });
    return surfaces;
}

}  // namespace ssao
