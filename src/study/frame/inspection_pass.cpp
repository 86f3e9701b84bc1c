#include "study/frame/inspection_pass.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

#include "study/frame/frame.h"

namespace ssao {
namespace {

// As lib/inspector.glsl has them.
constexpr int kNotesASide = 64;
enum class NoteKind { Open = 1, Occluded, Dropped, TestedDepth, Thickness, Term, Side, Horizon, Sectors };

/// Turns the flat list of notes into samples, slices and the sum.
class NoteReader {
public:
    explicit NoteReader(Inspection& inspection)
        : inspection_(inspection), to_world_(inspection.camera.to_world()) {}

    void read(std::span<const glm::vec4> notes) {
        const glm::vec4 result = notes.front();
        sum_ = {.occlusion = result.x, .visible = result.y, .ao = result.z};
        inspection_.is_cut_short = result.w >= static_cast<float>(notes.size());
        for (const glm::vec4 note : notes.subspan(1)) read(static_cast<NoteKind>(std::lround(note.w)), note);
        inspection_.sum = sum_;
    }

private:
    void read(NoteKind kind, glm::vec3 values) {
        std::vector<KernelSample>& samples = inspection_.samples;
        std::vector<HalfSlice>& halves = inspection_.half_slices;
        switch (kind) {
            case NoteKind::Open:
                add_sample(values, SampleState::Open);
                break;
            case NoteKind::Occluded:
                add_sample(values, SampleState::Occluded);
                break;
            case NoteKind::Dropped:
                add_sample(values, SampleState::Dropped);
                break;
            case NoteKind::TestedDepth:
                if (!samples.empty() && in_view_.z < 0.0F)
                    samples.back().tested = in_world(in_view_ * (values.x / -in_view_.z));
                break;
            case NoteKind::Thickness:
                if (!samples.empty()) samples.back().thickness = values.x;
                break;
            case NoteKind::Term:
                add_term(values.x, values.y);
                break;
            case NoteKind::Side:
                add_half_slice(to_world_ * values);
                break;
            case NoteKind::Horizon:
                halves.back().horizon = values.x;
                break;
            case NoteKind::Sectors:
                halves.back().blocked =
                    static_cast<std::uint32_t>(values.x) | static_cast<std::uint32_t>(values.y) << 16U;
                halves.back().sectors = values.z >= 1.0F ? static_cast<int>(std::min(values.z, 32.0F)) : 0;
                break;
        }
    }

    glm::vec3 in_world(glm::vec3 in_view) const { return inspection_.camera.eye + to_world_ * in_view; }

    void add_sample(glm::vec3 in_view, SampleState state) {
        in_view_ = in_view;
        inspection_.samples.push_back({.position = in_world(in_view), .state = state});
    }

    void add_half_slice(glm::vec3 side) {
        const glm::vec3 to_eye = glm::normalize(inspection_.camera.eye - inspection_.position);
        std::vector<HalfSlice>& halves = inspection_.half_slices;
        HalfSlice half{.side = glm::normalize(side - to_eye * glm::dot(side, to_eye)),
                       .end_sample = inspection_.samples.size()};
        if (!halves.empty())
            half.first_sample = halves.back().end_sample == half.end_sample ? halves.back().first_sample
                                                                            : halves.back().end_sample;
        halves.push_back(half);
        first_without_term_ = half.end_sample;
    }

    /// It is a slice's, or else is shared by the samples since the last.
    void add_term(float term, float divisor) {
        sum_.terms += term;
        sum_.divisor += divisor;
        const std::span samples = std::span(inspection_.samples).subspan(first_without_term_);
        if (samples.empty() && !inspection_.half_slices.empty()) inspection_.half_slices.back().term = term;
        for (KernelSample& sample : samples) sample.term = term / static_cast<float>(samples.size());
        if (!samples.empty()) samples.back().ends_term = true;
        first_without_term_ = inspection_.samples.size();
    }

    Inspection& inspection_;
    glm::mat3 to_world_;
    ShaderSum sum_;
    glm::vec3 in_view_{0.0F};  // the last sample
    std::size_t first_without_term_ = 0;
};

glm::ivec2 with_rows_flipped(glm::ivec2 pixel, glm::ivec2 size) { return {pixel.x, size.y - 1 - pixel.y}; }

/// Of the pixels round this one that an AO texel stands for, the likeliest to be on its surface.
std::optional<glm::ivec2> shaded_pixel_near(glm::ivec2 pixel, const GreyImage& depths, int step) {
    const glm::ivec2 from_bottom = with_rows_flipped(pixel, depths.size);
    const float own_depth = depths.at(pixel.x, pixel.y);
    std::optional<glm::ivec2> best;
    float least = std::numeric_limits<float>::max();
    for (const glm::ivec2 up : {glm::ivec2(0, 0), glm::ivec2(1, 0), glm::ivec2(0, 1), glm::ivec2(1, 1)}) {
        const glm::ivec2 other =
            with_rows_flipped((from_bottom + up * (step - 1)) / step * step, depths.size);
        if (!depths.contains(other) || depths.at(other.x, other.y) == 0.0F) continue;
        const float difference = std::abs(depths.at(other.x, other.y) - own_depth);
        if (difference >= least) continue;
        least = difference;
        best = other;
    }
    return best;
}

glm::vec3 position_shown_at(glm::ivec2 pixel, const GBuffer& surfaces, const GreyImage& depths) {
    const Camera& camera = surfaces.camera;
    if (surfaces.positions != nullptr)
        return camera.eye + camera.to_world() * glm::vec3(surfaces.positions->read_pixel(pixel));
    const glm::vec3 ray = camera.ray_through(glm::vec2(pixel) + 0.5F);
    return camera.eye + ray * (depths.at(pixel.x, pixel.y) / -glm::dot(ray, camera.to_world()[2]));
}

glm::vec3 normal_shown_at(glm::ivec2 pixel, const GBuffer& surfaces) {
    return glm::normalize(surfaces.camera.to_world() * glm::vec3(surfaces.normals->read_pixel(pixel)));
}

/// A whole shader does not say how it judged a sample, so its state is that of the tutorial's depth test.
void add_traced_sample(Inspection& seen, const TracedSample& traced, float bias) {
    const Camera& camera = seen.camera;
    if (!std::isfinite(traced.uv.x + traced.uv.y)) return;
    const glm::ivec2 pixel = glm::clamp(glm::vec2(traced.uv.x, 1.0F - traced.uv.y) * glm::vec2(camera.size),
                                        glm::vec2(0.0F), glm::vec2(camera.size - 1));
    const float depth = seen.depths.at(pixel.x, pixel.y);
    const glm::vec4 rays = camera.uv_to_view();
    const glm::vec3 surface =
        depth * glm::vec3(traced.uv * glm::vec2(rays) + glm::vec2(rays.z, rays.w), -1.0F);
    if (!traced.point && depth == 0.0F) return;

    KernelSample sample{.position = camera.eye + camera.to_world() * traced.point.value_or(surface)};
    if (traced.point && depth > 0.0F) sample.tested = camera.eye + camera.to_world() * surface;
    const bool occludes = traced.point ? depth > 0.0F && surface.z >= traced.point->z + bias
                                       : glm::dot(sample.position - seen.position, seen.normal) > bias;
    if (occludes) sample.state = SampleState::Occluded;
    seen.samples.push_back(sample);
}

}  // namespace

GreyImage InspectionPass::read_depths(const GBuffer& surfaces) {
    const gl::Texture depths({"linear depth", surfaces.camera.size, gl::Format::R32F});
    return screen_.draw(set_gbuffer(depth_programs_.use(), surfaces), depths).read_first_channel();
}

std::optional<Inspection> InspectionPass::inspect(MethodRunner& occlusion, const FrameBuffers& buffers,
                                                  const Setup& setup, glm::ivec2 pixel) {
    const GBuffer& surfaces = buffers.surfaces;
    const OcclusionSettings& settings = setup.settings.occlusion;
    const gl::Texture* noisy = buffers.ao.noisy;
    const int step = noisy != nullptr ? ao_step(settings) : 1;

    Inspection seen{.pixel = glm::clamp(pixel, glm::ivec2(0), surfaces.camera.size - 1),
                    .radius = static_cast<float>(setup.radius() * settings.radius_scale),
                    .camera = surfaces.camera,
                    .depths = read_depths(surfaces)};
    if (seen.depths.at(seen.pixel.x, seen.pixel.y) == 0.0F) return std::nullopt;

    const std::optional<glm::ivec2> shaded = shaded_pixel_near(seen.pixel, seen.depths, step);
    seen.shaded = shaded.value_or(seen.pixel);
    seen.position = position_shown_at(seen.shaded, surfaces, seen.depths);
    seen.normal = normal_shown_at(seen.shaded, noisy != nullptr ? buffers.noisy.inputs.surfaces : surfaces);
    seen.pixel_position = position_shown_at(seen.pixel, surfaces, seen.depths);
    seen.pixel_normal = normal_shown_at(seen.pixel, surfaces);
    if (noisy == nullptr) return seen;

    seen.ao = buffers.ao.smooth->read_pixel(seen.pixel).r;
    if (!shaded) return seen;  // too thin a thing for any texel to land on
    const glm::ivec2 texel = with_rows_flipped(seen.shaded, seen.depths.size) / step;
    seen.raw_ao = noisy->read_pixel(with_rows_flipped(texel, noisy->size())).r;
    if (setup.method->whole) {
        const HostRun run =
            occlusion.whole().run_for(buffers.noisy.inputs.surfaces, setup, occlusion_options(setup));
        const float depth = seen.depths.at(seen.shaded.x, seen.shaded.y);
        for (const TracedSample& traced : occlusion.test_bench().host().trace_samples(run, texel, depth))
            add_traced_sample(seen, traced, run.options.bias);
        return seen;
    }

    const gl::Texture notes({"inspector's notes", glm::ivec2(kNotesASide), gl::Format::RGBA32F});
    occlusion.draw_notes(buffers.noisy.inputs, setup, texel, notes);
    FloatImage in_order = notes.read_floats();
    in_order.flip_rows();
    NoteReader(seen).read(in_order.pixels);
    return seen;
}

}  // namespace ssao
