#include "study/host/test_bench.h"

#include <limits>

#include "study/frame/method_runner.h"
#include "study/frame/pass_options.h"
#include "study/host/fit_messages.h"

namespace ssao {

void TestBench::vet(const Setup& setup) {
    if (!is_built_in(*setup.method)) vetted(setup);
}

const TestBench::Vetted& TestBench::vetted(const Setup& setup) {
    constexpr std::size_t kKept = 64;
    const OcclusionSettings& settings = setup.settings.occlusion;
    const std::string given = settings.bind + "\n" + settings.assume;
    for (const Vetted& known : vetted_)
        if (known.method == setup.method && known.given == given) return known;

    Vetted fresh{setup.method, given};
    if (setup.method->whole) {
        // With every slider at its start, so that the picture does not depend on where they were at loading.
        Trials trials(host_, stage_, setup.method);
        fresh.fit = fit_shader(trials, Given(settings));
    } else {
        TestScene scene = corner_scene();
        scene.camera.size = {32, 24};
        const GreyImage status = draw_function(setup, scene, true);
        if (std::count(status.pixels.begin(), status.pixels.end(), 0.0F) > 0)
            throw EndlessLoop(*setup.method);
    }
    if (vetted_.size() == kKept) vetted_.pop_back();
    return vetted_.emplace_front(std::move(fresh));
}

GreyImage TestBench::draw_function(const Setup& setup, const TestScene& scene, bool is_trial) {
    constexpr std::size_t kKept = 8;
    const ShaderSource source = occlusion_source(*setup.method, setup.settings, is_trial);
    if (functions_.size() == kKept) functions_.clear();
    gl::Programs& programs =
        functions_.try_emplace(gl::shader_text(source, {}), gl::kScreenVertexShader, source).first->second;

    const OcclusionSettings& settings = setup.settings.occlusion;
    const OcclusionOptions options{.kernel = {settings.kernel_size, kernel_options(setup).shape, kTrialTile},
                                   .radius = kTestRadius,
                                   .bias = static_cast<float>(settings.bias_ratio) * kTestRadius,
                                   .format = gl::Format::R32F,
                                   .clamps_normals = settings.normals == Normals::Clamped};
    const GBuffer surfaces = stage_.surfaces(scene);
    const gl::Texture* pyramid = setup.method->reads_pyramid ? &pyramid_.draw(surfaces) : nullptr;
    const ExtraInputs extra{.set_uniforms = [&](gl::Program& program) {
        program.set("guard_band", 0.0F).set("depth_pyramid", pyramid);
        if (pyramid != nullptr) program.set("top_pyramid_level", pyramid->description().levels - 1);
        set_parameters(program, setup);
    }};
    GreyImage ao = occlusion_.draw(surfaces, programs, options, extra).read_first_channel();
    ao.flip_rows();
    return ao;
}

GreyImage TestBench::draw(const Setup& setup, const TestScene& scene, int stride) {
    if (setup.method->whole) {
        const Fit& found = fit(setup);
        return host_.draw_trial(trials(setup).run_on(scene, found), stride);
    }
    const GreyImage ao = draw_function(setup, scene, false);
    const GreyImage status =
        is_built_in(*setup.method) ? GreyImage(ao.size, 1.0F) : draw_function(setup, scene, true);
    GreyImage packed(ao.size / stride * kTrialTile);
    for (int y = 0; y < packed.size.y; ++y)
        for (int x = 0; x < packed.size.x; ++x) {
            const glm::ivec2 at = glm::ivec2(x, y) / kTrialTile * stride + glm::ivec2(x, y) % kTrialTile;
            const float state = status.at(at.x, at.y);
            packed.at(x, y) = state > 0.75F   ? ao.at(at.x, at.y)
                              : state > 0.25F ? std::numeric_limits<float>::quiet_NaN()
                                              : kRanOut;
        }
    return packed;
}

}  // namespace ssao
