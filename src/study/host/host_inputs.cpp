#include "study/host/host_inputs.h"

#include <fmt/format.h>

#include <cmath>
#include <glm/gtc/matrix_transform.hpp>
#include <numbers>

#include "base/limits.h"

namespace ssao {
namespace {

/// The vectors lie in the XY plane, turned as random_basis() turns ours.
FloatImage coded_noise(const KernelOptions& kernel, NoiseCoding coding) {
    FloatImage tile = noise_tile(kernel.noise_size, kernel.seed, kernel.noise_offset + kernel.frame);
    for (glm::vec4& noise : tile.pixels) {
        const glm::vec4 angles = 2.0F * std::numbers::pi_v<float> * noise;
        const glm::vec4 vector(std::cos(angles.x), std::sin(angles.x), 0.0F, 1.0F);
        if (coding == NoiseCoding::Signed) noise = vector;
        if (coding == NoiseCoding::ZeroToOne) noise = 0.5F * vector + 0.5F;
        if (coding == NoiseCoding::Radians) noise = angles;
    }
    return tile;
}

glm::vec2 target_size(const HostRun& run) {
    return glm::vec2(run.surfaces.camera.size) / static_cast<float>(run.options.step);
}

float noise_side(const HostRun& run) {
    return static_cast<float>(std::max(run.options.kernel.noise_size, 1));
}

glm::mat4 matrix_for(WholeInput input, const HostRun& run) {
    using enum WholeInput;
    const HostCamera camera = run.camera();
    const bool is_inverse =
        input == InverseView || input == InverseProjection || input == InverseViewProjection;
    glm::mat4 matrix = input == View || input == InverseView ? glm::mat4(1.0F) : camera.projection;
    if (input == Projection || input == ViewProjection) matrix[3][0] += run.clip_shift;
    if (input != Projection && input != InverseProjection) matrix *= camera.view;
    return is_inverse ? glm::mat4(glm::inverse(glm::dmat4(matrix))) : matrix;
}

/// From (u, v, 1) to the value of an `in` variable.
glm::mat3 varying_for(const Binding& binding, const HostRun& run) {
    const HostCamera camera = run.camera();
    const glm::vec4 rays = run.surfaces.camera.uv_to_view();
    const glm::mat3 ray({rays.x, 0.0F, 0.0F}, {0.0F, rays.y, 0.0F}, {rays.z, rays.w, camera.forward});
    switch (binding.input) {
        case WholeInput::Uv:
            return {{1.0F, 0.0F, 0.0F}, {0.0F, 1.0F, 0.0F}, glm::vec3(0.0F)};
        case WholeInput::Ndc:
            return {{2.0F, 0.0F, 0.0F}, {0.0F, 2.0F, 0.0F}, {-1.0F, -1.0F, 0.0F}};
        case WholeInput::ViewRay:
            return ray;
        case WholeInput::FarRay:
            return ray * camera.far_plane;
        case WholeInput::BackwardRay:
            return -ray;
        default:
            return {glm::vec3(0.0F), glm::vec3(0.0F), glm::vec3(binding.numbers)};
    }
}

glm::vec4 numbers_for(const Binding& binding, const HostRun& run) {
    const HostCamera camera = run.camera();
    const glm::vec2 size = target_size(run);
    switch (binding.input) {
        using enum WholeInput;
        case Eye:
            return camera.to_world[3];
        case Forward:
            return -camera.to_world[2] / camera.scale;
        case Radius:
            return glm::vec4(run.options.radius * camera.scale);
        case Bias:
            return glm::vec4(run.options.bias * camera.scale);
        case KernelSize:
            return glm::vec4(static_cast<float>(run.kernel_size()));
        case Power:
            return glm::vec4(run.options.power);
        case Intensity:
            return glm::vec4(run.options.intensity);
        case NoiseScale:
            return {size / noise_side(run), 0.0F, 0.0F};
        case NoiseSize:
            return glm::vec4(noise_side(run));
        case ScreenSize:
            return {size, 1.0F / size};
        case ScreenWidth:
            return glm::vec4(size.x);
        case ScreenHeight:
            return glm::vec4(size.y);
        case TexelSize:
            return {1.0F / size, size};
        case Near:
            return glm::vec4(camera.near_plane);
        case NearAndFar:
            return {camera.near_plane, camera.far_plane, 0.0F, 0.0F};
        case Far:
            return glm::vec4(camera.far_plane);
        case Aspect:
            return glm::vec4(camera.projection[1][1] / camera.projection[0][0]);
        case TanHalfFov:
            return glm::vec4(1.0F / camera.projection[1][1]);
        default:
            break;
    }
    glm::vec4 numbers = binding.numbers;
    for (int i = 0; i < 4; ++i)  // of a pair, x and z get the first
        if (binding.parts[i]) numbers[i] = numbers_for({*binding.parts[i]}, run)[i % 2];
    return numbers;
}

gl::Uniform as_declared(glm::vec4 numbers, const std::string& type) {
    if (type == "float") return numbers.x;
    if (type == "vec2") return glm::vec2(numbers);
    if (type == "vec3") return glm::vec3(numbers);
    if (type == "vec4") return numbers;
    if (type == "ivec3") return glm::ivec3(numbers);
    if (type == "ivec4") return glm::ivec4(numbers);
    if (type == "mat3") return glm::mat3(numbers.x);
    if (type == "mat4") return glm::mat4(numbers.x);
    return type.ends_with("vec2") ? gl::Uniform(glm::ivec2(numbers))
                                  : gl::Uniform(static_cast<int>(numbers.x));
}

/// The value of a variable's own slider, unless that is at its start and the variable has a guessed input.
std::optional<glm::vec4> slider_value(const WholeShader::Variable& variable, const Binding& binding,
                                      const HostRun& run) {
    const Parameter* parameter = parameter_of(*run.method, variable);
    if (parameter == nullptr) return std::nullopt;
    Settings settings;
    settings.occlusion.parameters = run.parameters;
    const Value value = parameter->option.get(settings);
    if (binding.input != WholeInput::Own && value == parameter->default_value) return std::nullopt;
    if (const auto* number = std::get_if<double>(&value)) return glm::vec4(static_cast<float>(*number));
    const Domain& domain = parameter->option.domain;
    return glm::vec4(static_cast<float>(domain.kind == Kind::Choice ? choice_index(domain, value)
                                        : std::get<bool>(value)     ? 1
                                                                    : 0));
}

void set_kernel_array(gl::Program& program, const Declaration& array, const HostRun& run) {
    const std::vector<glm::vec4> kernel = run.kernel();
    std::vector<glm::vec4> padded(std::max(program.array_length(array.name), 1));
    for (std::size_t i = 0; i < padded.size(); ++i) padded[i] = kernel[i % kernel.size()];
    const std::vector<glm::vec3> points(padded.begin(), padded.end());
    program.set(array.name, array.type == "vec3" ? gl::Uniform(std::span(points))
                                                 : gl::Uniform(std::span<const glm::vec4>(padded)));
}

}  // namespace

const Parameter* parameter_of(const Method& method, const Declaration& variable) {
    for (const Parameter& parameter : method.parameters)
        if (parameter.identifier == variable.name) return &parameter;
    return nullptr;
}

int HostRun::kernel_size() const {
    constexpr int kLongest = 4096;
    const int room = whole().array_size > 0 ? std::min(whole().array_size, kLongest) : limits::kKernelSize;
    if (fit.takes(WholeInput::KernelSize) || fit.rewrites(whole(), WholeInput::KernelSize))
        return std::min(options.kernel.size, room);
    const double own =
        whole().constant(WholeInput::KernelSize).value_or(fit.samples_read > 0 ? fit.samples_read : room);
    return static_cast<int>(std::clamp<double>(own, 1.0, room));
}

std::vector<glm::vec4> HostRun::kernel() const {
    const auto coding = fit.conventions.get<KernelCoding>();
    const KernelOptions& random = options.kernel;
    std::vector<glm::vec4> points = hemisphere_kernel(random.shape, kernel_size(), random.seed, random.frame);
    for (std::size_t i = 0; i < points.size(); ++i) {
        glm::vec3 point = probe_kernel.empty() ? points[i] : probe_kernel[i % probe_kernel.size()];
        if (fit.samples_a_sphere() && i % 2 == 1) point = -point;
        points[i] = {coding >= KernelCoding::HemisphereZeroToOne ? 0.5F * point + 0.5F : point, 0.0F};
    }
    return points;
}

const gl::Texture* HostInputs::recoded(WholeInput input, const HostRun& run) {
    using enum WholeInput;
    const Conventions& assumed = run.fit.conventions;
    const HostCamera camera = run.camera();
    const bool is_depth = input == Depth || input == LinearDepth;
    const bool is_normals = input == Normals || input == NormalsAndDepth;
    const bool is_in_world =
        assumed.is(GBufferSpace::World) ||
        assumed.is(is_normals ? GBufferSpace::WorldNormals : GBufferSpace::WorldPositions);
    const glm::mat4 transform = is_in_world ? camera.to_world : camera.to_view;

    // Where a shader has several depths, the convention is about the one that is likeliest to be unusual.
    auto coding = assumed.get<DepthCoding>();
    if (input == Depth && run.fit.takes(LinearDepth)) coding = DepthCoding::Standard;
    if (!is_depth && run.fit.takes(Depth)) coding = DepthCoding::Linear;
    const glm::vec4 terms = camera.depth_terms(coding);

    const GBuffer& ours = run.surfaces;
    if (input == Depth && terms == glm::vec4(1.0F, -ours.camera.near_plane, 0.0F, 1.0F)) return ours.depth;
    if (input == Positions && transform == glm::mat4(1.0F) && ours.positions != nullptr)
        return ours.positions;
    if (input == Normals && transform == glm::scale(glm::mat4(1.0F), glm::vec3(camera.scale)) &&
        assumed.is(NormalCoding::Signed))
        return ours.normals;

    gl::Program& program =
        set_gbuffer(recode_.use({ours.define()}), ours)
            .set("content", is_depth     ? 2
                            : is_normals ? 1
                                         : 0)
            .set("depth_in_alpha", input == PositionsAndDepth || input == NormalsAndDepth ? 1 : 0)
            .set("transform", transform)
            .set("normal_coding", static_cast<int>(assumed.get<NormalCoding>()))
            .set("depth_coding", terms);
    return &screen_.draw(program, textures_[input].fit({"shader's G-buffer", ours.camera.size,
                                                        is_depth ? gl::Format::R32F : gl::Format::RGBA32F}));
}

const gl::Texture* HostInputs::texture_for(WholeInput input, const HostRun& run) {
    if (holds_depth(input) || input == WholeInput::Normals) return recoded(input, run);
    if (input == WholeInput::Albedo) return run.surfaces.albedo;
    FloatImage texels({1, 1}, glm::vec4(1.0F));
    if (input == WholeInput::Noise)
        texels = coded_noise(run.options.kernel, run.fit.conventions.get<NoiseCoding>());
    if (input == WholeInput::Kernel) {
        texels.pixels = run.kernel();
        texels.size.x = static_cast<int>(texels.pixels.size());
    }
    return &(textures_[input] =
                 gl::Texture({"noise or kernel", texels.size, gl::Format::RGBA32F, gl::Sampling::Tiled},
                             texels.pixels.data()));
}

void HostInputs::set(gl::Program& program, const HostRun& run) {
    const Fit& fit = run.fit;
    const std::vector<WholeShader::Variable>& variables = run.whole().variables;
    std::map<WholeInput, const gl::Texture*> textures;  // first, as recoding uses a program of its own
    for (std::size_t n = 0; n < variables.size(); ++n)
        if (const WholeInput input = fit.bindings[n].input;
            variables[n].type == "sampler2D" && program.reads(variables[n].name) && !textures.contains(input))
            textures[input] = texture_for(input, run);

    program.use();
    for (const Declaration& declared : run.whole().text.variables)
        program.keep(declared.name);  // unused ones too
    for (std::size_t n = 0; n < variables.size(); ++n) {
        const WholeShader::Variable& variable = variables[n];
        const Binding& binding = fit.bindings[n];
        const std::string& name = variable.name;
        if (variable.storage == "in") {
            program.set(fmt::format("lab_in_{}", n), varying_for(binding, run));
        } else if (const std::optional<glm::vec4> slider = slider_value(variable, binding, run)) {
            program.set(name, as_declared(*slider, variable.type));
        } else if (binding.input == WholeInput::Own || binding.input == WholeInput::Nothing) {
            continue;
        } else if (variable.type == "sampler2D") {
            program.set(name, textures[binding.input]);
        } else if (variable.array_size) {
            set_kernel_array(program, variable, run);
        } else if (variable.type.starts_with("mat") && binding.input != WholeInput::Numbers) {
            const glm::mat4 matrix = matrix_for(binding.input, run);
            program.set(name, variable.type == "mat3" ? gl::Uniform(glm::mat3(matrix)) : matrix);
        } else {
            program.set(name, as_declared(numbers_for(binding, run), variable.type));
        }
    }

    const auto sampler_for = [&](WholeInput input) {
        return fit.takes(input) ? fit.variable_for(input) : -2;
    };
    const glm::vec2 tiles = fit.noise_side > 0.0F ? target_size(run) / fit.noise_side : fit.noise_tiles;
    program.set("lab_noise_sampler", sampler_for(WholeInput::Noise))
        .set("lab_noise_stretch",
             tiles.x > 0.0F ? target_size(run) / noise_side(run) / tiles : glm::vec2(1.0F))
        .set("lab_noise_side", fit.noise_side > 0.0F ? static_cast<int>(noise_side(run)) : 0)
        .set("lab_kernel_sampler", sampler_for(WholeInput::Kernel))
        .set("lab_kernel_size", run.kernel_size())
        .set("lab_output", static_cast<int>(fit.conventions.get<OutputCoding>()));
}

}  // namespace ssao
