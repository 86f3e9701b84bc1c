#include "render/renderer.h"

#include "gl/device.h"
#include "render/frame.h"

namespace ssao {
namespace {

gl::Clock clock_for(Timing timing) {
    if (timing == Timing::Off) return gl::Clock::None;
    return timing == Timing::Exact || gl::is_software_renderer() ? gl::Clock::Wall : gl::Clock::Queries;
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

glm::vec3 world_position(const Camera& camera, glm::vec3 in_view) {
    return camera.eye + camera.to_world() * in_view;
}

}  // namespace

Renderer::Renderer(Timing timing) : frame_(std::make_unique<Frame>(clock_for(timing))) {}

Renderer::~Renderer() = default;

void Renderer::compile(const Setup& setup) { frame_->occlusion.compile(setup); }

void Renderer::draw_frame(const Setup& setup, const FrameRequest& request) {
    try {
        frame_->draw(setup, request);
        gl::check_errors("drawing the frame");
        drawn_ = setup;
    } catch (...) {
        invalidate();
        throw;
    }
}

bool Renderer::draw(const Setup& setup) {
    const Schedule::Revision before = frame_->schedule.latest();
    draw_frame(setup, {});
    return frame_->schedule.latest() != before;
}

bool Renderer::converged() const { return frame_->frames_to_come == 0; }

void Renderer::draw_converged(const Setup& setup) { draw_frame(setup, {.to_convergence = true}); }

void Renderer::draw_for_saving(const Setup& setup, const Progress& progress) {
    const int frames = setup.antialias();
    for (int frame = 0; frame < frames; ++frame) {
        progress("Rendering", static_cast<double>(frame) / frames);
        draw_frame(setup, {jitter_of(frame, frames), frame, true});
        gl::finish();  // or progress would run ahead of the work
    }
}

void Renderer::invalidate() { frame_->schedule.forget_inputs(); }

void Renderer::set_reference(std::shared_ptr<const GreyImage> reference) {
    if (reference == reference_) return;
    frame_->reference = {};
    if (reference) {
        GreyImage rows = *reference;
        rows.flip_rows();
        frame_->reference = gl::Texture({"reference", rows.size, gl::Format::R32F}, rows.pixels.data());
    }
    reference_ = std::move(reference);
    ++frame_->reference_revision;
}

Image<SurfacePoint> Renderer::surface_points(const Setup& setup) {
    return frame_->geometry.surface_points(*setup.scene, setup.camera(), setup.settings.geometry.surface);
}

const gl::Texture& Renderer::picture() const { return *frame_->picture; }

const gl::Texture& Renderer::difference_from(const Renderer& other) {
    return frame_->display.draw_difference(picture(), other.picture());
}

FloatImage Renderer::read_values() const { return frame_->values->read_floats(); }

GreyImage Renderer::read_ao() const {
    if (drawn_.settings.lighting.use_reference && frame_->buffers.reference != nullptr) {
        GreyImage ao = *reference_;
        for (float& value : ao.pixels) value = std::abs(value);
        return ao;
    }
    const gl::Texture* ao = frame_->buffers.ao;
    return ao != nullptr ? ao->read_first_channel() : GreyImage(drawn_.settings.size, 1.0F);
}

PixelValues Renderer::values_at(glm::ivec2 pixel) {
    const CompositeInputs& buffers = frame_->buffers;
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
    if (buffers.ao != nullptr) {
        const glm::ivec2 texel = ao_texel_of(pixel, drawn_.settings);
        values.raw_ao = buffers.noisy_ao->read_pixel({texel.x, buffers.noisy_ao->size().y - 1 - texel.y}).r;
        values.ao = buffers.ao->read_pixel(pixel).r;
    }
    if (buffers.reference != nullptr) values.reference = std::abs(reference_->at(pixel.x, pixel.y));
    return values;
}

std::optional<Inspection> Renderer::inspect(glm::ivec2 pixel) {
    const Settings& settings = drawn_.settings;
    const glm::ivec2 texel = ao_texel_of(glm::clamp(pixel, glm::ivec2(0), settings.size - 1), settings);
    const glm::ivec2 shaded = texel * ao_step(settings.occlusion);
    const PixelValues values = values_at({shaded.x, settings.size.y - 1 - shaded.y});
    if (values.is_background) return std::nullopt;

    Inspection inspection{values.position, values.normal,
                          static_cast<float>(drawn_.radius() * settings.occlusion.radius_scale),
                          values.raw_ao};
    if (frame_->buffers.ao == nullptr) return inspection;
    for (const glm::vec4 noted : frame_->occlusion.noted_samples(frame_->method_inputs, drawn_, texel))
        inspection.samples.push_back({world_position(frame_->buffers.surfaces.camera, noted),
                                      static_cast<SampleState>(static_cast<int>(noted.w) - 1)});
    return inspection;
}

double Renderer::depth_reads_per_pixel() {
    if (frame_->buffers.ao == nullptr) return 0.0;
    const OcclusionSettings& settings = drawn_.settings.occlusion;
    const int step = ao_step(settings);
    return frame_->occlusion.depth_reads(frame_->method_inputs, drawn_) * settings.accumulate / (step * step);
}

bool Renderer::applies(const Option& option, const Setup& setup) {
    if (option.applies && !option.applies(setup.settings)) return false;
    for (const Parameter& parameter : setup.method->parameters)
        if (parameter.option.name == option.name)
            return is_constant(parameter) || frame_->occlusion.reads(setup, parameter.identifier);
    if (option.group == Group::Layers) {
        // The layers are read only once one of them is on, so ask the shader as it would be then.
        Setup layered = setup;
        layered.settings.occlusion.layers.back_faces = true;
        return frame_->occlusion.reads(layered, option.uniform);
    }
    return option.uniform.empty() || frame_->occlusion.reads(setup, option.uniform);
}

std::vector<PassTime> Renderer::pass_times() { return frame_->schedule.times(); }

}  // namespace ssao
