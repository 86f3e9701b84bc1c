#include "study/frame/whole_shader_pass.h"

namespace ssao {

bool WholeShaderPass::reads(const Setup& setup, std::string_view uniform) {
    static const std::map<std::string_view, WholeInput> library_names = {
        {"bias", WholeInput::Bias},
        {"kernel_size", WholeInput::KernelSize},
        {"noise_tile", WholeInput::Noise},
        {"HemisphereKernel", WholeInput::Kernel}};
    const WholeShader& whole = *setup.method->whole;
    const Fit& fit = bench_.fit(setup);
    if (const auto found = library_names.find(uniform); found != library_names.end())
        return fit.takes(found->second) || fit.rewrites(whole, found->second);
    for (std::size_t n = 0; n < whole.variables.size(); ++n)
        if (whole.variables[n].name == uniform) return fit.bindings[n].input == WholeInput::Own;
    return false;
}

HostRun WholeShaderPass::run_for(const GBuffer& surfaces, const Setup& setup,
                                 const OcclusionOptions& options) {
    float farthest = options.radius;
    for (int i = 0; i < 8; ++i)
        farthest = std::max(farthest, glm::distance(setup.stage().bounds.corner(i), surfaces.camera.eye));
    return {setup.method, bench_.fit(setup), surfaces,
            options,      farthest,          setup.settings.occlusion.parameters};
}

const gl::Texture& WholeShaderPass::draw(const HostRun& run, View view) {
    return bench_.host().draw(run, view == View::ShaderOutput);
}

void WholeShaderPass::draw_overlay(const LitPicture& picture, const GBuffer& surfaces,
                                   const Settings& settings) {
    const ShaderHost& host = bench_.host();
    const bool shows_output = settings.view == View::ShaderOutput;
    gl::Program& program = set_gbuffer(overlay_.use(), surfaces)
                               .set("raw_ao", &host.ao())
                               .set("written", shows_output ? &host.output() : &host.ao())
                               .set("shows_output", shows_output ? 1 : 0)
                               .set("ao_step", ao_step(settings.occlusion));
    screen_.draw(program, {.colors = {picture.colors, shows_output ? picture.values : nullptr}});
}

}  // namespace ssao
