#include "study/frame/method_runner.h"

#include <algorithm>

#include "render/method_shader.h"
#include "study/frame/pass_options.h"

namespace ssao {
namespace {

/// `variant` is empty, INSPECT or COUNT_READS: see passes/occlusion.frag.
gl::Defines extra_defines(const Settings& settings, const char* variant) {
    const bool has_layers = settings.occlusion.layers.has_any();
    return {gl::define_if(has_layers, "LAYERS"),
            gl::define_if(has_layers && settings.occlusion.half_floats, "NARROW_LAYERS"), variant};
}

ExtraInputs extra_inputs(const OcclusionInputs& inputs, const Setup& setup, const char* variant,
                         const gl::Texture* whole_result = nullptr) {
    return {extra_defines(setup.settings, variant), [&inputs, &setup, whole_result](gl::Program& program) {
                program.set("guard_band", 0.0F).set("whole_result", whole_result);
                if (inputs.pyramid != nullptr)
                    program.set("depth_pyramid", inputs.pyramid)
                        .set("top_pyramid_level", inputs.pyramid->description().levels - 1);
                if (inputs.layers != nullptr) set_depth_layers(program, *inputs.layers, layer_options(setup));
                if (!setup.method->whole) set_parameters(program, setup);
            }};
}

}  // namespace

ShaderSource occlusion_source(const Method& method, const Settings& settings, bool is_trial) {
    ShaderSource source = method.whole ? method_library() : method.source;
    if (method.whole) source.add_built_in("lib/whole_shader_result.glsl");
    for (const Parameter& parameter : method.parameters)
        if (parameter.is_constant)
            source.replace_line(parameter.line, constant_declaration("bool", parameter.identifier,
                                                                     to_text(parameter.option.get(settings)),
                                                                     parameter.option.domain.choices));
    if (!method.whole && !is_built_in(method)) source = guarded_source(source, is_trial);
    source.add_built_in("passes/occlusion.frag");
    return source;
}

gl::Programs& MethodRunner::programs_for(const Setup& setup) {
    constexpr std::size_t kKept = 32;
    std::vector<Value> constants;
    for (const Parameter& parameter : setup.method->parameters)
        if (parameter.is_constant) constants.push_back(parameter.option.get(setup.settings));

    const auto found = std::find_if(compiled_.begin(), compiled_.end(), [&](const Compiled& entry) {
        return entry.method == setup.method && entry.constants == constants;
    });
    if (found != compiled_.end()) {
        compiled_.splice(compiled_.begin(), compiled_, found);
    } else {
        compiled_.push_front({setup.method,
                              constants,
                              {gl::kScreenVertexShader, occlusion_source(*setup.method, setup.settings)}});
        if (compiled_.size() > kKept) compiled_.pop_back();
    }
    return compiled_.front().programs;
}

gl::Program& MethodRunner::frame_program(const Setup& setup) {
    const Settings& settings = setup.settings;
    // Not occlusion_options(), as a shader can be compiled before there is a scene.
    const OcclusionOptions options{.kernel = kernel_options(setup),
                                   .clamps_normals = settings.occlusion.normals == Normals::Clamped,
                                   .bent_normals = needs_bent_normals(settings)};
    return programs_for(setup).variant(OcclusionPass::defines(gbuffer_options(setup).stores_positions,
                                                              options, extra_defines(settings, "")));
}

void MethodRunner::compile(const Setup& setup) {
    frame_program(setup);
    bench_.vet(setup);
}

bool MethodRunner::reads(const Setup& setup, std::string_view uniform) {
    return setup.method->whole ? whole_.reads(setup, uniform) : frame_program(setup).reads(uniform);
}

const gl::Texture& MethodRunner::draw(const OcclusionInputs& inputs, const Setup& setup, int frame,
                                      int first_noise) {
    OcclusionOptions options = occlusion_options(setup);
    options.kernel.frame = frame;
    options.kernel.noise_offset = first_noise;
    const gl::Texture* whole_result = nullptr;
    if (setup.method->whole) {
        const HostRun run = whole_.run_for(inputs.surfaces, setup, options);
        whole_result = &whole_.draw(run, setup.settings.view);
        // A shader that takes these applies them itself.
        if (run.fit.takes(WholeInput::Power)) options.power = 1.0F;
        if (run.fit.takes(WholeInput::Intensity)) options.intensity = 1.0F;
    }
    return pass_.draw(inputs.surfaces, programs_for(setup), options,
                      extra_inputs(inputs, setup, "", whole_result));
}

void MethodRunner::draw_notes(const OcclusionInputs& inputs, const Setup& setup, glm::ivec2 texel,
                              const gl::Texture& notes) {
    gl::Program& program = pass_.use(inputs.surfaces, programs_for(setup), occlusion_options(setup),
                                     extra_inputs(inputs, setup, "INSPECT"));
    screen_.draw(program.set("inspected_texel", glm::vec2(texel)), notes);
}

double MethodRunner::depth_reads(const OcclusionInputs& inputs, const Setup& setup) {
    // A whole shader cannot count its own: one for the pixel, and one for each point of its kernel.
    if (setup.method->whole)
        return 1.0 + whole_.run_for(inputs.surfaces, setup, occlusion_options(setup)).kernel_size();
    const gl::Texture counts({"read counts", occlusion_size(setup.settings), gl::Format::R32F});
    screen_.draw_in_bands(pass_.use(inputs.surfaces, programs_for(setup), occlusion_options(setup),
                                    extra_inputs(inputs, setup, "COUNT_READS")),
                          {.colors = {&counts}}, setup.settings.occlusion.kernel_size);
    glm::dvec2 sum(0.0);
    for (const float count : counts.read_first_channel().pixels)
        if (count >= 0.0F) sum += glm::dvec2(count, 1.0);
    return sum.x / std::max(sum.y, 1.0);
}

void set_parameters(gl::Program& program, const Setup& setup) {
    for (const Parameter& parameter : setup.method->parameters) {
        if (parameter.is_constant) continue;
        const Domain& domain = parameter.option.domain;
        const Value value = parameter.option.get(setup.settings);
        if (domain.kind == Kind::Number) {
            program.set(parameter.identifier, static_cast<float>(std::get<double>(value)));
        } else if (domain.kind == Kind::Integer) {
            program.set(parameter.identifier, static_cast<int>(std::get<double>(value)));
        } else {
            program.set(parameter.identifier, domain.kind == Kind::Choice
                                                  ? choice_index(domain, value)
                                                  : static_cast<int>(std::get<bool>(value)));
        }
    }
}

}  // namespace ssao
