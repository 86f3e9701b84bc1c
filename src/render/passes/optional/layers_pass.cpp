#include "render/passes/optional/layers_pass.h"

namespace ssao {
namespace {

/// How far behind the first layer the second starts. Less wastes it on trim and decals; more skips real
/// occluders.
float second_layer_gap(const LayerOptions& options) { return 0.25F * options.radius; }

gl::Program& for_layers(gl::Programs& programs, const LayerOptions& options) {
    return programs
        .use({gl::define_if(options.back_faces, "BACK_FACES"),
              gl::define_if(options.second_layer, "SECOND_LAYER"),
              gl::define_if(options.is_narrow, "NARROW_LAYERS")})
        .set("layer_span_unit", options.radius);
}

/// Shifts and scales a projection, so that each texel's centre is that of the first pixel that it covers.
glm::mat4 onto_texels(glm::ivec2 pixels, glm::ivec2 texels, int step) {
    const glm::vec2 covered(texels * step);
    const glm::vec2 scale = glm::vec2(pixels) / covered;
    glm::mat4 transform(1.0F);
    transform[0][0] = scale.x;
    transform[1][1] = scale.y;
    transform[3] = glm::vec4(scale - 1.0F + static_cast<float>(step - 1) / covered, 0.0F, 1.0F);
    return transform;
}

}  // namespace

void set_depth_layers(gl::Program& program, const gl::Texture& layers, const LayerOptions& options) {
    program.set("depth_layers", &layers)
        .set("guard_band", static_cast<float>(options.guard_band))
        .set("layer_span_unit", options.radius)
        .set("layer_scale", glm::vec2(layers.size() - 2 * options.guard_band) / glm::vec2(layers.size()));
}

const gl::Texture& LayersPass::draw(const GBuffer& surfaces, const GpuScene& scene,
                                    const LayerOptions& options) {
    packed_.fit({"depth layers", surfaces.camera.widened(options.guard_band).size,
                 options.is_narrow ? gl::Format::RG32UI : gl::Format::RGBA32F});
    return options.method == LayerMethod::OneDraw ? draw_at_once(surfaces, scene, options)
                                                  : peel(surfaces, scene, options);
}

const gl::Texture& LayersPass::draw_at_once(const GBuffer& surfaces, const GpuScene& scene,
                                            const LayerOptions& options) {
    const Camera camera = surfaces.camera.widened(options.guard_band);
    const int step = options.step;
    const auto prepared = [&](gl::Program& program) -> gl::Program& {
        return set_gbuffer(program, surfaces)
            .set("layer_step", static_cast<float>(step))
            .set("guard_band", static_cast<float>(options.guard_band))
            .set("gap", second_layer_gap(options));
    };

    hidden_.fit({"hidden layers", (camera.size + step - 1) / step, gl::Format::RGBA32F});
    framebuffer_.bind({.colors = {&hidden_}, .blend = gl::Blend::Least});
    gl::clear_color(0, glm::vec4(1e8F * camera.near_plane));  // background_depth() of lib/camera.glsl
    const glm::mat4 projection = onto_texels(camera.size, hidden_.size(), step) * camera.projection();
    scene.draw(camera, shapes_of(options.surface), Culling::None,
               [&](const Material& material) -> gl::Program& {
                   return prepared(hidden_programs_.use({gl::define_if(material.mask != nullptr, "CUT_OUT")}))
                       .set("projection", projection);
               });
    return screen_.draw(prepared(for_layers(merge_programs_, options)).set("hidden", &hidden_), packed_);
}

const gl::Texture& LayersPass::peel(const GBuffer& surfaces, const GpuScene& scene,
                                    const LayerOptions& options) {
    const Camera camera = surfaces.camera.widened(options.guard_band);
    const auto draw_layer = [&](gl::Texture& layer, gl::Faces faces, const gl::Texture* in_front, float gap) {
        framebuffer_.bind(
            {.depth = &layer.fit({"depth layer", camera.size, gl::Format::Depth32F}), .faces = faces});
        gl::clear_depth();
        // The front layer widens the picture, and so must cull the same faces.
        const Culling culling = &layer == &front_ ? Culling::HiddenBacks : Culling::None;
        scene.draw(camera, shapes_of(options.surface), culling,
                   [&](const Material& material) -> gl::Program& {
                       gl::Program& program =
                           depth_programs_.use({gl::define_if(material.mask != nullptr, "CUT_OUT"),
                                                gl::define_if(in_front != nullptr, "PEEL")});
                       return set_camera(program, camera).set("layer_in_front", in_front).set("gap", gap);
                   });
        return &layer;
    };

    const gl::Texture* front =
        options.guard_band > 0 ? draw_layer(front_, gl::Faces::Both, nullptr, 0.0F) : surfaces.depth;
    if (options.back_faces) draw_layer(back_, gl::Faces::Back, nullptr, 0.0F);
    if (options.second_layer) draw_layer(second_front_, gl::Faces::Front, front, second_layer_gap(options));
    if (options.second_layer && options.back_faces)
        draw_layer(second_back_, gl::Faces::Back, &second_front_, 0.0F);

    gl::Program& program = for_layers(pack_programs_, options);
    set_camera(program, camera)
        .set("front", front)
        .set("back", &back_)
        .set("second_front", &second_front_)
        .set("second_back", &second_back_);
    return screen_.draw(program, packed_);
}

}  // namespace ssao
