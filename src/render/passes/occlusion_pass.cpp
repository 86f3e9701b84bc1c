#include "render/passes/occlusion_pass.h"

#include "base/limits.h"
#include "render/kernel.h"

namespace ssao {
namespace {

/// A kernel as lib/method.glsl takes it.
gl::Buffer kernel_block(std::vector<glm::vec4> points) {
    points.resize(limits::kKernelSize);
    return gl::Buffer(std::span(points).size_bytes(), points.data());
}

}  // namespace

void OcclusionPass::compile(const Setup& setup) {
    if (setup.method->whole) whole_.compile(setup.method);
    programs_.get(setup);
}

bool OcclusionPass::reads(const Setup& setup, std::string_view uniform) {
    return setup.method->whole ? whole_.reads(setup.method, uniform) : programs_.get(setup).reads(uniform);
}

gl::Program& OcclusionPass::prepare(const OcclusionInputs& inputs, const Setup& setup, int frame,
                                    const std::string& variant, int first_noise) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    if (const std::array wanted{settings.kernel_size, settings.noise_size, settings.seed, frame,
                                static_cast<int>(settings.kernel_shape), first_noise};
        wanted != random_inputs_) {
        const FloatImage tile = noise_tile(settings.noise_size, settings.seed, first_noise + frame);
        noise_ = gl::Texture({"noise tile", tile.size, gl::Format::RGBA32F, gl::Sampling::Tiled},
                             tile.pixels.data());
        hemisphere_ = kernel_block(
            hemisphere_kernel(settings.kernel_shape, settings.kernel_size, settings.seed, frame));
        sphere_ = kernel_block(sphere_kernel(settings.kernel_size, settings.seed, frame));
        random_inputs_ = wanted;
    }

    gl::Program& program = programs_.get(setup, variant).use();
    set_ao_texels(program, inputs.surfaces, setup.settings)
        .set("radius", static_cast<float>(setup.radius() * settings.radius_scale))
        .set("bias", static_cast<float>(setup.bias()))
        .set("kernel_size", settings.kernel_size)
        .set("intensity", static_cast<float>(settings.intensity))
        .set("power", static_cast<float>(settings.power))
        .set("HemisphereKernel", &hemisphere_)
        .set("SphereKernel", &sphere_)
        .set("noise_tile", &noise_)
        .set("guard_band", 0.0F)
        .set("per_noise_texel", 1.0F / static_cast<float>(noise_.size().x));
    if (const std::optional<WholeShader>& whole = setup.method->whole) {
        program.set("whole_result", whole_result_);
        // A shader that takes these applies them itself.
        if (whole->takes(WholeInput::Power)) program.set("power", 1.0F);
        if (whole->takes(WholeInput::Intensity)) program.set("intensity", 1.0F);
    }
    if (inputs.pyramid != nullptr)
        program.set("depth_pyramid", inputs.pyramid)
            .set("top_pyramid_level", inputs.pyramid->description().levels - 1);
    if (inputs.layers != nullptr)
        program.set("depth_layers", inputs.layers)
            .set("guard_band", 0.5F * static_cast<float>(inputs.layers->size().y - setup.settings.size.y))
            .set("layer_span_unit", static_cast<float>(setup.radius()))
            .set("layer_scale", glm::vec2(setup.settings.size) / glm::vec2(inputs.layers->size()));
    if (!setup.method->whole) set_parameters(program, setup);
    return program;
}

const gl::Texture& OcclusionPass::draw(const OcclusionInputs& inputs, const Setup& setup, int frame,
                                       int first_noise) {
    occlusion_.fit({"occlusion", occlusion_size(setup.settings), occlusion_format(setup.settings)});
    gl::Target target = gl::averaging_into(occlusion_, frame);
    if (needs_bent_normals(setup.settings))
        target.colors.push_back(&bends_.fit({"bends", occlusion_.size(), gl::Format::RGBA16F}));
    if (setup.method->whole) whole_result_ = &whole_.draw(inputs.surfaces, setup, frame, first_noise);
    screen_.draw_in_bands(prepare(inputs, setup, frame, "", first_noise), target,
                          setup.settings.occlusion.kernel_size);
    return occlusion_;
}

void OcclusionPass::draw_notes(const OcclusionInputs& inputs, const Setup& setup, glm::ivec2 texel,
                               const gl::Texture& notes) {
    screen_.draw(prepare(inputs, setup, 0, "INSPECT").set("inspected_texel", glm::vec2(texel)), notes);
}

double OcclusionPass::depth_reads(const OcclusionInputs& inputs, const Setup& setup) {
    // A whole shader cannot count its own: one for the pixel, and one for each point of its kernel.
    if (setup.method->whole) return 1.0 + setup.method->whole->samples_taken(setup.settings);
    const gl::Texture counts({"read counts", occlusion_size(setup.settings), gl::Format::R32F});
    screen_.draw(prepare(inputs, setup, 0, "COUNT_READS"), counts);
    glm::dvec2 sum(0.0);
    for (const float count : counts.read_first_channel().pixels)
        if (count >= 0.0F) sum += glm::dvec2(count, 1.0);
    return sum.x / std::max(sum.y, 1.0);
}

}  // namespace ssao
