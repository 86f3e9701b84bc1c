#include "study/frame/renderer.h"

#include "gl/device.h"
#include "study/frame/frame.h"

namespace ssao {
namespace {

gl::Clock clock_for(Timing timing) {
    if (timing == Timing::Off) return gl::Clock::None;
    return gl::best_clock();
}

/// Points that cover the pixel evenly: one in each column, at heights that step by the golden ratio.
glm::vec2 jitter_of(int frame, int frames) {
    const double from_middle = frame - (frames - 1) / 2.0;
    return {from_middle / frames, glm::fract(from_middle * 0.6180339887 + 0.5) - 0.5};
}

/// The texel of the occlusion target that covers a pixel. Its rows count from the bottom.
glm::ivec2 ao_texel_of(glm::ivec2 pixel, const Settings& settings) {
    return glm::ivec2(pixel.x, settings.size.y - 1 - pixel.y) / ao_step(settings.occlusion);
}

}  // namespace

Renderer::Renderer(Timing timing)
    : timing_(timing),
      passes_(std::make_unique<Passes>()),
      cache_(clock_for(timing)),
      buffers_(std::make_unique<FrameBuffers>()) {}

Renderer::~Renderer() = default;

void Renderer::compile(const Setup& setup) { passes_->occlusion.compile(setup); }

TestBench& Renderer::test_bench() { return passes_->occlusion.test_bench(); }

void Renderer::draw_frame(const Setup& setup, FrameRequest request) {
    if (has_reference_of(setup.settings.size))
        request.reference = {{&reference_texture_}, reference_revision_};
    if (true_bent_normals_ && true_bent_normals_->size == setup.settings.size)
        request.reference_bent_normals = {{&true_bent_texture_}, true_bent_revision_};
    request.temporal = passes_->temporal_schedule.advance(setup, request.sequence, request.antialias_frame);
    try {
        *buffers_ = Frame(*passes_, cache_, setup, request).draw();
        gl::check_errors("drawing the frame");
        drawn_ = setup;
    } catch (...) {
        invalidate();
        throw;
    }
}

bool Renderer::draw(const Setup& setup) {
    const Revision before = cache_.latest();
    draw_frame(setup, {.sequence = Sequence::Live});
    return cache_.latest() != before;
}

bool Renderer::converged() const {
    return buffers_->noisy.texture == nullptr ||
           (buffers_->noisy.frames == drawn_.settings.occlusion.accumulate &&
            passes_->temporal_schedule.is_at_rest());
}

void Renderer::draw_converged(const Setup& setup) { draw_frame(setup, {.to_convergence = true}); }

void Renderer::draw_antialias_frame(const Setup& setup, int frame, Sequence sequence) {
    draw_frame(setup, {jitter_of(frame, setup.antialias()), frame, true, sequence});
    gl::finish();  // or progress would run ahead of the work
}

void Renderer::invalidate() { cache_.forget_inputs(); }

void Renderer::release_scene() {
    invalidate();
    set_reference(nullptr);
    set_reference_bent_normals(nullptr, {});
    drawn_ = {};
    *buffers_ = {};
    passes_->beams_are_for = {};
    passes_->temporal_schedule = {};
}

void Renderer::set_reference(std::shared_ptr<const GreyImage> reference) {
    if (reference == reference_) return;
    reference_texture_ = {};
    if (reference) {
        GreyImage rows = *reference;
        rows.flip_rows();
        for (float& value : rows.pixels) value = std::abs(value);  // the background is negative
        reference_texture_ = gl::Texture({"reference", rows.size, gl::Format::R32F}, rows.pixels.data());
    }
    reference_ = std::move(reference);
    ++reference_revision_;
}

void Renderer::set_reference_bent_normals(const std::shared_ptr<const FloatImage>& normals,
                                          const Camera& camera) {
    if (normals == true_bent_normals_) return;
    true_bent_texture_ = {};
    if (normals) {
        FloatImage rows = *normals;
        rows.flip_rows();
        const glm::mat3 to_view(camera.view());
        for (glm::vec4& normal : rows.pixels) normal = {to_view * glm::vec3(normal), 1.0F};
        true_bent_texture_ =
            gl::Texture({"true bent normals", rows.size, gl::Format::RGBA16F}, rows.pixels.data());
    }
    true_bent_normals_ = normals;
    ++true_bent_revision_;
}

Image<SurfacePoint> Renderer::surface_points(const Setup& setup) {
    const Camera camera = setup.camera();
    GBufferPass& pass = passes_->gbuffer_for_tracing;
    const GBuffer surfaces =
        pass.draw(*setup.scene, camera, {.surface = setup.settings.geometry.surface, .face_normals = true});
    const glm::mat3 to_world = camera.to_world();

    Image<SurfacePoint> points(camera.size);
    const auto read = [&](const gl::Texture* texture, glm::vec3 SurfacePoint::*field, glm::vec3 offset) {
        const FloatImage values = texture->read_floats();
        for (std::size_t i = 0; i < values.pixels.size(); ++i)
            points.pixels[i].*field = offset + to_world * glm::vec3(values.pixels[i]);
    };
    read(surfaces.positions, &SurfacePoint::position, camera.eye);
    read(surfaces.normals, &SurfacePoint::normal, glm::vec3(0.0F));
    read(surfaces.albedo, &SurfacePoint::face_normal, glm::vec3(0.0F));
    pass.release();
    return points;
}

const gl::Texture& Renderer::picture() const { return *buffers_->picture.colors; }

const gl::Texture& Renderer::difference_from(const Renderer& other) {
    return passes_->view.draw_difference(picture(), other.picture(),
                                         static_cast<float>(drawn_.settings.range.error));
}

FloatImage Renderer::read_values() const { return buffers_->picture.values->read_floats(); }

GreyImage Renderer::read_ao() const {
    if (drawn_.settings.lighting.use_reference && has_reference_of(drawn_.settings.size)) {
        GreyImage ao = *reference_;
        for (float& value : ao.pixels) value = std::abs(value);
        return ao;
    }
    const gl::Texture* ao = buffers_->ao.smooth;
    return ao != nullptr ? ao->read_first_channel() : GreyImage(drawn_.settings.size, 1.0F);
}

PixelValues Renderer::values_at(glm::ivec2 pixel) {
    const FrameBuffers& buffers = *buffers_;
    const Camera& camera = buffers.surfaces.camera;
    pixel = glm::clamp(pixel, glm::ivec2(0), camera.size - 1);
    PixelValues values{.shown = glm::round(255.0F * picture().read_pixel(pixel))};
    const float stored_depth = buffers.surfaces.depth->read_pixel(pixel).r;
    if (stored_depth >= 1.0F) return values;

    const glm::vec3 ray = camera.ray_through(glm::vec2(pixel) + 0.5F);
    values.is_background = false;
    values.depth = camera.near_plane / (1.0F - stored_depth);
    values.position =
        camera.eye + ray * values.depth / glm::dot(ray, glm::normalize(camera.target - camera.eye));
    values.normal = camera.to_world() * glm::vec3(buffers.surfaces.normals->read_pixel(pixel));
    if (buffers.ao.smooth != nullptr) {
        const glm::ivec2 texel = ao_texel_of(pixel, drawn_.settings);
        values.raw_ao = buffers.ao.noisy->read_pixel({texel.x, buffers.ao.noisy->size().y - 1 - texel.y}).r;
        if (has_power_after_blur(drawn_))  // as the ao-raw view shows it
            values.raw_ao = std::pow(values.raw_ao, static_cast<float>(drawn_.settings.occlusion.power));
        values.ao = buffers.ao.smooth->read_pixel(pixel).r;
    }
    if (has_reference_of(camera.size)) values.reference = std::abs(reference_->at(pixel.x, pixel.y));
    return values;
}

std::optional<Inspection> Renderer::inspect(glm::ivec2 pixel) {
    return passes_->inspection.inspect(passes_->occlusion, *buffers_, drawn_, pixel);
}

double Renderer::depth_reads_per_pixel() {
    if (buffers_->ao.smooth == nullptr) return 0.0;
    const OcclusionSettings& settings = drawn_.settings.occlusion;
    const int step = ao_step(settings);
    return passes_->occlusion.depth_reads(buffers_->noisy.inputs, drawn_) * settings.accumulate /
           (step * step);
}

bool Renderer::applies(const Option& option, const Setup& setup) {
    if (option.applies && !option.applies(setup.settings)) return false;
    for (const Parameter& parameter : setup.method->parameters)
        if (parameter.option.name == option.name)
            return parameter.is_constant || passes_->occlusion.reads(setup, parameter.identifier);
    if (option.domain.kind == Kind::Pairs) return setup.method->whole.has_value();
    if (option.name == "bent-normals")
        return setup.method->notes_bent_normal || setup.settings.lighting.use_reference;
    if (option.group == Group::Layers) return setup.method->reads_layers;
    return option.uniform.empty() || passes_->occlusion.reads(setup, option.uniform);
}

std::vector<PassTime> Renderer::pass_times() { return cache_.times(timing_ == Timing::Exact); }

}  // namespace ssao
