#include "render/passes/optional/view_pass.h"

#include "image/overlays.h"

namespace ssao {
namespace {

/// Sets the uniforms of lib/error_colors.glsl.
gl::Program& set_error_colors(gl::Program& program, float range) {
    return program.set("too_dark_color", kTooDarkColor)
        .set("too_bright_color", kTooBrightColor)
        .set("error_range", range);
}

}  // namespace

LitPicture ViewPass::draw(const GBuffer& surfaces, const CompositeInputs& inputs,
                          const gl::Texture* reference, const Stage& stage, const ViewOptions& options) {
    const Camera& camera = surfaces.camera;
    const Background& background = options.background;
    const bool is_ao = options.view == View::AoRaw || options.view == View::Reference;
    const std::string view = gl::constant("kView", static_cast<int>(is_ao ? View::Ao : options.view));
    // At reduced resolution, the last AO texel may reach past the picture's edge.
    const glm::vec2 covered(ao_target_size(camera.size, options.ao_step) * options.ao_step);

    gl::Program& values =
        value_programs_.use({surfaces.define(), view, gl::constant("kHasPaint", inputs.paint != nullptr),
                             gl::constant("kHasEmission", surfaces.emission != nullptr),
                             gl::constant("kHasBentNormals", inputs.bent_normals != nullptr),
                             gl::constant("kHasFloor", stage.floor_level && background.color)});
    set_gbuffer(set_backdrop(values, camera, stage, background), surfaces)
        .set("ao_buffer", inputs.ao != nullptr ? inputs.ao : &white_)
        .set("ao_power", options.ao_power)
        .set("ao_scale", glm::vec2(camera.size) / covered)
        .set("reference_buffer", reference != nullptr ? reference : &white_)
        .set("bent_normal_buffer", inputs.bent_normals)
        .set("paint_buffer", inputs.paint);
    values_.fit({"view's values", camera.size, gl::Format::RGBA32F});
    screen_.draw(values, gl::averaging_into(values_, options.frame));

    gl::Program& colors =
        color_programs_.use({view, gl::constant("kIsLogarithmic", options.is_depth_logarithmic),
                             gl::constant("kHasOwnBackground", background.color.has_value()),
                             gl::constant("kIsTransparent", background.is_transparent)});
    set_error_colors(set_backdrop(colors, camera, stage, background), options.error_range)
        .set("values", &values_)
        .set("depth_range", options.depth_range);
    return {&values_, &screen_.draw(colors, colors_.fit({"picture", camera.size, gl::Format::RGBA8}))};
}

const gl::Texture& ViewPass::draw_difference(const gl::Texture& picture, const gl::Texture& other,
                                             float range) {
    return screen_.draw(set_error_colors(difference_programs_.use(), range)
                            .set("picture", &picture)
                            .set("other_picture", &other),
                        difference_.fit({"difference", picture.size(), gl::Format::RGBA8}));
}

}  // namespace ssao
