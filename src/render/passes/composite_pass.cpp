#include "render/passes/composite_pass.h"

#include <array>

namespace ssao {
namespace {

/// At an ambient-direction of 1: a cool sky, and so a warm ground.
constexpr glm::vec3 kSkyExcess(0.50F, 0.60F, 0.76F);

void set_lights(gl::Program& program, const Camera& camera, const Stage& stage,
                const CompositeOptions& options) {
    std::array<glm::vec3, kMaxLights> positions{};
    std::array<glm::vec3, kMaxLights> colors{};
    std::array<glm::vec3, kMaxLights> attenuations{};
    for (std::size_t i = 0; i < stage.lights.size(); ++i) {
        const Light& light = stage.lights[i];
        positions.at(i) = camera.view() * glm::vec4(light.position, 1.0F);
        colors.at(i) = light.color * options.light * options.exposure;
        attenuations.at(i) = {1.0F, light.linear, light.quadratic};
    }
    program.set("light_positions", std::span<const glm::vec3>(positions))
        .set("light_colors", std::span<const glm::vec3>(colors))
        .set("light_attenuations", std::span<const glm::vec3>(attenuations))
        .set("ambient", options.ambient * options.exposure)
        .set("shininess", options.shininess)
        .set("sky_direction", glm::mat3(camera.view()) * stage.sky)
        .set("sky_excess", kSkyExcess * options.ambient_direction);
}

}  // namespace

LitPicture CompositePass::draw(const GBuffer& surfaces, const CompositeInputs& inputs, const Stage& stage,
                               const CompositeOptions& options) {
    const Camera& camera = surfaces.camera;
    const bool is_lit = options.shading != Shading::AoOnly;
    const std::string soft_tone = gl::constant("kSoftTone", is_lit && options.tone_curve == ToneCurve::Soft);
    const std::string transparent = gl::constant("kIsTransparent", options.background.is_transparent);

    gl::Program& program =
        programs_.use({surfaces.define(), soft_tone, transparent, gl::constant("kIsLit", is_lit),
                       gl::constant("kLightCount", static_cast<int>(stage.lights.size())),
                       gl::constant("kIsPhong", options.shading == Shading::Phong),
                       gl::constant("kMultiBounce", options.multi_bounce),
                       gl::constant("kHasPaint", inputs.paint != nullptr),
                       gl::constant("kHasEmission", surfaces.emission != nullptr),
                       gl::constant("kHasBentNormals", inputs.bent_normals != nullptr),
                       gl::constant("kHasFloor", stage.floor_level.has_value())});
    set_gbuffer(program, surfaces)
        .set("ao_buffer", inputs.ao != nullptr ? inputs.ao : &white_)
        .set("bent_normal_buffer", inputs.bent_normals)
        .set("paint_buffer", inputs.paint);
    set_backdrop(program, camera, stage, options.background);
    set_lights(program, camera, stage, options);

    values_.fit({"composite", camera.size, gl::Format::RGBA32F});
    colors_.fit({"picture", camera.size, gl::Format::RGBA8});
    if (options.frame == 0) {
        screen_.draw(program, {.colors = {&values_, &colors_}});
    } else {
        // Frames must be averaged in linear light, so tone mapping is then a draw of its own.
        screen_.draw(program, gl::averaging_into(values_, options.frame));
        gl::Program& tone_mapping = tone_programs_.use({soft_tone, transparent}).set("values", &values_);
        screen_.draw(set_backdrop(tone_mapping, camera, stage, options.background), colors_);
    }
    return {&values_, &colors_};
}

}  // namespace ssao
