#include "study/frame/whole_shader_pass.h"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <numbers>

#include "base/error.h"
#include "gl/device.h"
#include "render/kernel.h"
#include "study/frame/method_runner.h"

namespace ssao {
namespace {

/// As passes/screen.vert, with texture coordinates under the name that the shader expects.
ShaderSource vertex_shader_for(const WholeShader& whole) {
    const std::string name = whole.uv_name.empty() ? "ssao_lab_uv" : whole.uv_name;
    const std::string output =
        whole.uv_block.empty() ? "vec2 " + name : fmt::format("{} {{ vec2 {}; }}", whole.uv_block, name);
    ShaderSource source;
    source.add_text("screen.vert", fmt::format(R"(
        uniform vec4 ssao_lab_to_uv;
        out {0};
        void main() {{
            gl_Position = vec4((gl_VertexID & 1) * 4 - 1, (gl_VertexID & 2) * 2 - 1, 0.0, 1.0);
            {1} = (0.5 * gl_Position.xy + 0.5) * ssao_lab_to_uv.xy + ssao_lab_to_uv.zw;
        }})",
                                               output, name));
    return source;
}

/// Unit vectors in the XY plane, turned as random_basis() turns ours.
gl::Texture rotation_tile(const OcclusionSettings& settings, int frame) {
    FloatImage tile = noise_tile(settings.noise_size, settings.seed, frame);
    for (glm::vec4& noise : tile.pixels) {
        const float angle = 2.0F * std::numbers::pi_v<float> * noise.x;
        noise = {std::cos(angle), std::sin(angle), 0.0F, 1.0F};
    }
    return gl::Texture({"noise tile", tile.size, gl::Format::RGBA32F, gl::Sampling::Tiled},
                       tile.pixels.data());
}

void set_samples(gl::Program& program, const Declaration& uniform, const Setup& setup, int frame) {
    const WholeShader& whole = *setup.method->whole;
    const OcclusionSettings& settings = setup.settings.occlusion;
    const std::vector<glm::vec4> kernel =
        hemisphere_kernel(settings.kernel_shape, whole.samples_taken(setup.settings), settings.seed, frame);
    std::vector<glm::vec3> points(whole.array_size);
    std::vector<glm::vec4> padded(whole.array_size);
    for (std::size_t i = 0; i < points.size(); ++i) {
        points[i] = kernel[i % kernel.size()];
        padded[i] = {points[i], 0.0F};
    }
    program.set(uniform.name, uniform.type == "vec3" ? gl::Uniform(std::span<const glm::vec3>(points))
                                                     : gl::Uniform(std::span<const glm::vec4>(padded)));
}

/// The number, or pair of numbers, in the type that the shader declares.
gl::Uniform as_declared(glm::dvec2 value, const std::string& type) {
    if (type == "vec2") return glm::vec2(value);
    if (type == "ivec2") return glm::ivec2(value);
    return type == "float" ? gl::Uniform(static_cast<float>(value.x))
                           : gl::Uniform(static_cast<int>(value.x));
}

glm::dvec2 numbers_for(WholeInput input, const Setup& setup, const Camera& camera) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    const glm::dvec2 screen = glm::dvec2(camera.size) / static_cast<double>(ao_step(settings));
    const double tile = std::max(settings.noise_size, 1);
    switch (input) {
        case WholeInput::Radius:
            return glm::dvec2(setup.radius() * settings.radius_scale);
        case WholeInput::Bias:
            return glm::dvec2(setup.bias());
        case WholeInput::KernelSize:
            return glm::dvec2(setup.method->whole->samples_taken(setup.settings));
        case WholeInput::Power:
            return glm::dvec2(settings.power);
        case WholeInput::Intensity:
            return glm::dvec2(settings.intensity);
        case WholeInput::NoiseScale:
            return screen / tile;
        case WholeInput::NoiseSize:
            return glm::dvec2(tile);
        case WholeInput::ScreenHeight:
            return glm::dvec2(screen.y);
        case WholeInput::TexelSize:
            return 1.0 / screen;
        case WholeInput::Near:
            return glm::dvec2(camera.near_plane);
        case WholeInput::Far:
            return glm::dvec2(1e7 * camera.near_plane);  // ours is at infinity
        default:
            return screen;
    }
}

}  // namespace

gl::Program& WholeShaderPass::compile(const MethodPointer& method) {
    constexpr std::size_t kKeptPrograms = 8;
    for (auto& [known, program] : compiled_)
        if (known == method) return program;

    gl::Program program(vertex_shader_for(*method->whole), method->source, {},
                        std::min(method->source.version(), gl::glsl_version()));
    for (const WholeShader::Unfilled& uniform : method->whole->unfilled)
        if (program.reads(uniform.name)) throw Error("{}", uniform.message);
    if (compiled_.size() == kKeptPrograms) compiled_.pop_back();
    return compiled_.emplace_front(method, std::move(program)).second;
}

bool WholeShaderPass::reads(const MethodPointer& method, std::string_view uniform) {
    const gl::Program& program = compile(method);
    const std::map<WholeInput, std::string_view> library_names = {{WholeInput::Bias, "bias"},
                                                                  {WholeInput::KernelSize, "kernel_size"},
                                                                  {WholeInput::Noise, "noise_tile"},
                                                                  {WholeInput::Samples, "HemisphereKernel"}};
    for (const auto& [input, declared] : method->whole->bindings)
        if (library_names.contains(input) && library_names.at(input) == uniform)
            return program.reads(declared.name);
    return program.reads(uniform);
}

const gl::Texture& WholeShaderPass::draw(const GBuffer& surfaces, const Setup& setup, int frame,
                                         int first_noise) {
    const WholeShader& whole = *setup.method->whole;
    const Camera& camera = surfaces.camera;
    const gl::Texture* positions = surfaces.positions;
    if (whole.takes(WholeInput::PositionsAndDepth) ||
        (positions == nullptr && whole.takes(WholeInput::Positions)))
        positions = &screen_.draw(set_gbuffer(position_programs_.use({surfaces.define()}), surfaces),
                                  positions_.fit({"positions", camera.size, gl::Format::RGBA32F}));
    const gl::Texture noise = rotation_tile(setup.settings.occlusion, first_noise + frame);
    const std::map<WholeInput, gl::Uniform> given = {
        {WholeInput::Positions, positions},
        {WholeInput::PositionsAndDepth, positions},
        {WholeInput::Normals, surfaces.normals},
        {WholeInput::Depth, surfaces.depth},
        {WholeInput::Albedo, surfaces.albedo},
        {WholeInput::Noise, &noise},
        {WholeInput::Projection, camera.projection()},
        {WholeInput::InverseProjection, glm::inverse(camera.projection())},
        {WholeInput::Eye, glm::vec3(0.0F)},
    };

    result_.fit({"shader's AO", occlusion_size(setup.settings), gl::Format::R32F});
    gl::Program& program = compile(setup.method).use();
    for (const auto& [input, uniform] : whole.bindings) {
        if (input == WholeInput::Samples) {
            set_samples(program, uniform, setup, frame);
        } else if (input == WholeInput::View) {
            program.set(uniform.name,
                        uniform.type == "mat3" ? gl::Uniform(glm::mat3(1.0F)) : glm::mat4(1.0F));
        } else {
            program.set(uniform.name, given.contains(input)
                                          ? given.at(input)
                                          : as_declared(numbers_for(input, setup, camera), uniform.type));
        }
    }
    set_parameters(program, setup);
    for (const std::string& name : whole.self_set) program.keep(name);

    // Each texel gets the centre of the pixel that it stands for, as ao_texel_uv() gives it.
    const auto step = static_cast<float>(ao_step(setup.settings.occlusion));
    const glm::vec2 size(camera.size);
    program.set("ssao_lab_to_uv",
                glm::vec4(glm::vec2(result_.size()) * step / size, 0.5F * (1.0F - step) / size));
    framebuffer_.bind({.colors = {&result_}});
    gl::clear_color(0, glm::vec4(1.0F));  // what the shader discards is open
    screen_.draw_in_bands(program, {.colors = {&result_}}, whole.samples_taken(setup.settings));
    return result_;
}

}  // namespace ssao
