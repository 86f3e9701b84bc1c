#include "render/passes/composite_pass.h"

#include "render/ao_texel.h"
#include "render/display.h"

namespace ssao {
namespace {

/// At an ambient-direction of 1: a cool sky, and so a warm ground.
constexpr glm::vec3 kSkyExcess(0.50F, 0.60F, 0.76F);

void set_lights(gl::Program& program, const Camera& camera, const Setup& setup) {
    const LightingSettings& lighting = setup.settings.lighting;
    const Stage& stage = setup.stage();
    std::array<glm::vec3, kMaxLights> positions{};
    std::array<glm::vec3, kMaxLights> colors{};
    std::array<glm::vec3, kMaxLights> falloffs{};
    for (std::size_t i = 0; i < stage.lights.size(); ++i) {
        const Light& light = stage.lights[i];
        positions.at(i) = camera.view() * glm::vec4(light.position, 1.0F);
        colors.at(i) = light.color * static_cast<float>(lighting.light * setup.exposure());
        falloffs.at(i) = {1.0F, light.linear, light.quadratic};
    }
    program.set("light_positions", std::span<const glm::vec3>(positions))
        .set("light_colors", std::span<const glm::vec3>(colors))
        .set("light_falloffs", std::span<const glm::vec3>(falloffs))
        .set("ambient", static_cast<float>(lighting.ambient * setup.exposure()))
        .set("shininess", static_cast<float>(lighting.shininess))
        .set("sky_excess", kSkyExcess * static_cast<float>(lighting.ambient_direction));
}

}  // namespace

CompositePass::CompositePass() {
    const float one = 1.0F;
    open_ = gl::Texture({"open AO", {1, 1}, gl::Format::R32F}, &one);
}

LitPicture CompositePass::draw(const CompositeInputs& inputs, const Setup& setup, int frame) {
    const Settings& settings = setup.settings;
    const Camera& camera = inputs.surfaces.camera;
    const bool is_final = settings.view == View::Final;
    const std::optional<float>& floor_level = setup.stage().floor_level;
    const bool shows_ao = view_define(settings.view) == "VIEW_AO" || settings.view == View::Error;
    const bool blends_floor =
        floor_level && (is_final || (shows_ao && settings.lighting.background != "auto"));
    values_.fit({"composite", camera.size, gl::Format::RGBA32F});
    colors_.fit({"picture", camera.size, gl::Format::RGBA8});

    gl::Defines defines = display_defines(settings);
    defines.insert(defines.end(),
                   {
                       inputs.surfaces.define(),
                       "light_count " + std::to_string(is_final ? setup.stage().lights.size() : 0),
                       gl::define_if(settings.view == View::Reference || settings.lighting.use_reference,
                                     "USE_REFERENCE"),
                       gl::define_if(inputs.paint != nullptr, "PAINT"),
                       gl::define_if(inputs.surfaces.emission != nullptr, "EMISSION"),
                       gl::define_if(inputs.ao.bent_normals != nullptr, "BENT_NORMALS"),
                       gl::define_if(blends_floor, "FLOOR"),
                       gl::define_if(is_final && settings.lighting.shading == Shading::Phong, "PHONG"),
                       gl::define_if(is_final && settings.lighting.shading == Shading::AoOnly, "AO_ONLY"),
                       gl::define_if(is_final && settings.lighting.multi_bounce, "MULTI_BOUNCE"),
                   });
    gl::Program& program = programs_.use(defines);

    // Before the upsample, the last AO texel may reach past the picture's edge.
    const gl::Texture* ao = settings.view == View::AoRaw ? inputs.ao.noisy : inputs.ao.smooth;
    const bool is_coarse = ao != nullptr && ao->size() != camera.size;
    const glm::ivec2 covered = is_coarse ? ao->size() * ao_step(settings.occlusion) : camera.size;
    set_gbuffer(program, inputs.surfaces)
        .set("ao_buffer", ao != nullptr ? ao : &open_)
        .set("ao_scale", glm::vec2(camera.size) / glm::vec2(covered))
        .set("reference_buffer", inputs.reference != nullptr ? inputs.reference : &open_)
        .set("paint_buffer", inputs.paint)
        .set("emission_buffer", inputs.surfaces.emission)
        .set("bent_normal_buffer", inputs.ao.bent_normals)
        .set("floor_level", floor_level.value_or(0.0F) - glm::dot(camera.eye, setup.stage().up));
    set_lights(set_display(program, camera, setup), camera, setup);

    // A lone frame writes its colours as it goes, which spares reading every value back.
    if (frame == 0) {
        screen_.draw(program, {.colors = {&values_, &colors_}});
    } else {
        screen_.draw(program, gl::averaging_into(values_, frame));
        gl::Program& display = display_.use(display_defines(settings));
        screen_.draw(set_display(display, setup.camera(), setup).set("values", &values_), colors_);
    }
    return {&values_, &colors_};
}

}  // namespace ssao
