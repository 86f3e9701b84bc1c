#include "study/host/shader_host.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "base/error.h"
#include "base/text.h"
#include "gl/device.h"

namespace ssao {
namespace {

constexpr int kTraceColumns = 32;  // as lab_note() has it

HostedVariant variant_for(const HostRun& run, bool is_trial) {
    const WholeShader& whole = run.whole();
    HostedVariant variant{.is_trial = is_trial, .macros = run.fit.macros};
    if (!is_trial) {
        variant.noise_sampler = run.fit.variable_for(WholeInput::Noise);
        variant.kernel_sampler = run.fit.variable_for(WholeInput::Kernel);
    }
    if (run.fit.rewrites(whole, WholeInput::KernelSize) &&
        run.kernel_size() != whole.constant(WholeInput::KernelSize))
        variant.kernel_size = run.kernel_size();
    if (run.fit.rewrites(whole, WholeInput::Bias)) {
        // To four digits, so that rounding errors compile nothing.
        const double bias =
            parse_number(fmt::format("{:.3e}", run.options.bias * run.camera().scale)).value_or(0.0);
        if (bias != whole.constant(WholeInput::Bias)) variant.bias = bias;
    }
    return variant;
}

std::string_view advice_for(const std::string& error, const WholeShader& whole) {
    const auto says = [&](const char* words) { return error.find(words) != std::string::npos; };
    if (whole.text.mains > 1 || (whole.mentions("endif") && says("main")))
        return "; several passes in one file are out of scope, unless --bind MACRO=1 picks one";
    if (whole.mentions("subpassInput") || whole.mentions("sampler"))
        return "; Vulkan's own texture types are out of scope";
    return says("undeclared") ? "; if your engine defines that name, give its value with --bind NAME=NUMBER"
                              : "";
}

gl::Program compile_hosted(const Method& method, const HostedVariant& variant) {
    // GLSL ES 3.1 and 3.2 have about what desktop GLSL 430 has.
    const int asked =
        method.source.version() == 310 || method.source.version() == 320 ? 430 : method.source.version();
    ShaderSource vertex;
    vertex.add_built_in(gl::kScreenVertexShader);
    try {
        return {vertex,
                hosted_source(*method.whole, variant),
                {},
                std::clamp(asked, kGlslVersion, gl::glsl_version())};
    } catch (const Error& error) {
        const std::string message = replace_all(error.what(), "lab_", "");
        throw Error("{}{}", message, advice_for(message, *method.whole));
    }
}

/// The texture coordinates of one pixel's reads of the depth or position buffer, each once.
std::vector<TextureRead> depth_reads_of(const TileReads& tile, glm::ivec2 texel, const HostRun& run) {
    std::vector<TextureRead> reads;
    const glm::vec2 size(run.surfaces.camera.size);
    for (TextureRead read : tile[texel.y % kTrialTile * kTrialTile + texel.x % kTrialTile]) {
        if (read.variable >= 0 && !holds_depth(run.fit.bindings[read.variable].input)) continue;
        if (read.counts_texels) read.at = (read.at + 0.5F) / size;
        if (reads.empty() || reads.back().at != read.at) reads.push_back(read);
    }
    return reads;
}

}  // namespace

gl::Program& ShaderHost::program(const HostRun& run, bool is_trial) {
    constexpr std::size_t kKept = 16;
    const HostedVariant variant = variant_for(run, is_trial);
    const auto found = std::find_if(compiled_.begin(), compiled_.end(), [&](const Compiled& entry) {
        return entry.method == run.method && entry.variant == variant;
    });
    if (found != compiled_.end()) {
        compiled_.splice(compiled_.begin(), compiled_, found);
    } else {
        compiled_.push_front({run.method, variant, compile_hosted(*run.method, variant)});
        if (compiled_.size() > kKept) compiled_.pop_back();
    }
    return compiled_.front().program;
}

void ShaderHost::draw_tiles(gl::Program& program, const HostRun& run, glm::ivec2 origin, int stride,
                            const gl::Target& target) {
    inputs_.set(program, run);
    // Each texel gets the centre of the pixel that it stands for, as ao_texel_uv() gives it.
    const glm::vec2 size(run.surfaces.camera.size);
    program.set("lab_to_uv", glm::vec4(static_cast<float>(run.options.step) / size, 0.5F / size))
        .set("lab_origin", origin)
        .set("lab_stride", stride);
    framebuffer_.bind(target);
    gl::clear_color(0, glm::vec4(1.0F));  // what the shader discards is open
    if (target.colors.size() > 1) gl::clear_color(1, glm::vec4(0.0F));
    screen_.draw_in_bands(program, target, run.kernel_size());
}

const gl::Texture& ShaderHost::draw(const HostRun& run, bool keeps_output) {
    const glm::ivec2 size = ao_target_size(run.surfaces.camera.size, run.options.step);
    gl::Target target{.colors = {&ao_.fit({"shader's AO", size, gl::Format::R32F})}};
    if (keeps_output) target.colors.push_back(&output_.fit({"shader's output", size, gl::Format::RGBA32F}));
    draw_tiles(program(run, false), run, {0, 0}, kTrialTile, target);
    return ao_;
}

GreyImage ShaderHost::draw_trial(const HostRun& run, int stride) {
    const gl::Texture tiles({"trial", run.surfaces.camera.size / stride * kTrialTile, gl::Format::R32F});
    // The same formats as a trace has, for which a software renderer would otherwise compile a second time.
    const gl::Texture unused({"trial", tiles.size(), gl::Format::RGBA32F});
    draw_tiles(program(run, true), run, {0, 0}, stride, {.colors = {&tiles, &unused}});
    GreyImage ao = tiles.read_first_channel();
    ao.flip_rows();
    return ao;
}

TileReads ShaderHost::trace(const HostRun& run, glm::ivec2 texel, int most) {
    const glm::ivec2 size =
        kTrialTile * glm::ivec2(kTraceColumns, (most + kTraceColumns - 1) / kTraceColumns);
    const gl::Texture unused({"trace", size, gl::Format::R32F});
    const gl::Texture notes({"trace", size, gl::Format::RGBA32F});
    draw_tiles(program(run, true), run, texel / kTrialTile * kTrialTile, 0, {.colors = {&unused, &notes}});
    FloatImage read = notes.read_floats();
    read.flip_rows();

    TileReads tile;
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x)
            if (const glm::vec4 note = read.at(x, y); note.w > 0.0F)
                tile[y % kTrialTile * kTrialTile + x % kTrialTile].push_back(
                    {static_cast<int>(note.z), glm::vec2(note), note.w > 1.0F});
    return tile;
}

std::vector<TracedSample> ShaderHost::trace_samples(const HostRun& run, glm::ivec2 texel, float depth) {
    // A second trace, with clip-space x shifted, gives each point's depth as stereo vision does: after the
    // perspective divide, its read has moved by shift / w.
    constexpr float kParallax = 0.004F;
    const int most = std::clamp(4 * run.kernel_size(), 512, 2048);
    HostRun shifted = run;
    shifted.clip_shift = 2.0F * kParallax * depth * run.camera().scale;
    const std::vector<TextureRead> reads = depth_reads_of(trace(run, texel, most), texel, run);
    const std::vector<TextureRead> moved = depth_reads_of(trace(shifted, texel, most), texel, run);

    const Camera& camera = run.surfaces.camera;
    const glm::vec4 rays = camera.uv_to_view();
    const glm::vec2 centre = glm::vec2(texel * run.options.step) + 0.5F;
    std::vector<TracedSample> samples;
    for (std::size_t i = 0; i < reads.size(); ++i) {
        TracedSample sample{reads[i].at};
        const float parallax =
            moved.size() == reads.size() && !reads[i].counts_texels ? moved[i].at.x - sample.uv.x : 0.0F;
        if (parallax > 0.1F * kParallax)
            sample.point = depth * kParallax / parallax *
                           glm::vec3(sample.uv * glm::vec2(rays) + glm::vec2(rays.z, rays.w), -1.0F);
        if (sample.point || !(glm::distance(sample.uv * glm::vec2(camera.size), centre) < 0.01F))
            samples.push_back(sample);
    }
    return samples;
}

}  // namespace ssao
