#include "study/frame/pass_options.h"

#include "scene/srgb_curve.h"

namespace ssao {
namespace {

Background background_of(const Settings& settings) {
    const std::string& name = settings.lighting.background;
    if (name == "auto") return {};
    const glm::vec3 srgb = parse_color(name).value_or(glm::vec3(name == "white" ? 1.0F : 0.0F));
    return {glm::vec3(undo_srgb_curve(srgb.r), undo_srgb_curve(srgb.g), undo_srgb_curve(srgb.b)),
            is_transparent(settings)};
}

/// A half float rounds depth by up to 1 part in 2048. Through a long lens, or in a very large picture, that
/// is more than the blur tolerates between the texels of one plane, and it would leave streaks.
bool depth_fits_half_floats(const Setup& setup) {
    const Camera camera = setup.camera();
    const Bounds& scene = setup.stage().bounds;
    const double farthest = glm::distance(camera.eye, scene.center()) + 0.5 * scene.diagonal();
    const double texel = double{camera.uv_to_view().y} * ao_step(setup.settings.occlusion) / camera.size.y;
    return setup.settings.blur.tolerance * setup.radius() / farthest + 0.5 * texel > 1.5 / 2048.0;
}

float power_after_blur(const Setup& setup) {
    return has_power_after_blur(setup) ? static_cast<float>(setup.settings.occlusion.power) : 1.0F;
}

}  // namespace

KernelOptions kernel_options(const Setup& setup) {
    const OcclusionSettings& occlusion = setup.settings.occlusion;
    const bool needs_points = occlusion.kernel_shape == KernelShape::Rays && !setup.method->marches_rays;
    return {occlusion.kernel_size, needs_points ? KernelShape::Spiral : occlusion.kernel_shape,
            occlusion.noise_size, occlusion.seed};
}

bool has_power_after_blur(const Setup& setup) {
    const BlurSettings& blur = setup.settings.blur;
    return kernel_options(setup).shape == KernelShape::Rays && blur.kind == Blur::Box && blur.size > 1;
}

GBufferOptions gbuffer_options(const Setup& setup) {
    const GeometrySettings& geometry = setup.settings.geometry;
    return {geometry.surface, geometry.positions == Positions::Stored};
}

OcclusionOptions occlusion_options(const Setup& setup) {
    const OcclusionSettings& occlusion = setup.settings.occlusion;
    const bool is_half =
        occlusion.half_floats && allows_half_floats(setup.settings) && depth_fits_half_floats(setup);
    return {.kernel = kernel_options(setup),
            .radius = static_cast<float>(setup.radius() * occlusion.radius_scale),
            .bias = static_cast<float>(setup.bias()),
            .power = has_power_after_blur(setup) ? 1.0F : static_cast<float>(occlusion.power),
            .intensity = static_cast<float>(occlusion.intensity),
            .step = ao_step(occlusion),
            .format = !has_wide_texels(setup.settings) ? gl::Format::R8
                      : is_half                        ? gl::Format::RGBA16F
                                                       : gl::Format::RGBA32F,
            .clamps_normals = occlusion.normals == Normals::Clamped,
            .bent_normals = needs_bent_normals(setup.settings)};
}

LayerOptions layer_options(const Setup& setup) {
    const LayerSettings& layers = setup.settings.occlusion.layers;
    return {.surface = setup.settings.geometry.surface,
            .radius = static_cast<float>(setup.radius()),
            .guard_band = static_cast<int>(std::lround(layers.guard_band * setup.settings.size.y)),
            .back_faces = layers.back_faces,
            .second_layer = layers.second_layer,
            .method = layers.method,
            .step = 1 << static_cast<int>(layers.resolution),
            .is_narrow = setup.settings.occlusion.half_floats};
}

BlurOptions blur_options(const Setup& setup) {
    const BlurSettings& blur = setup.settings.blur;
    return {blur.size, static_cast<float>(blur.tolerance * setup.radius()), blur.stops_at_edges,
            power_after_blur(setup), ao_step(setup.settings.occlusion)};
}

BilateralOptions bilateral_options(const Setup& setup) {
    const BlurSettings& blur = setup.settings.blur;
    return {.size = blur.size,
            .tolerance = static_cast<float>(blur.tolerance * setup.radius()),
            .normal_sharpness = static_cast<float>(blur.normal_sharpness),
            .is_tent = blur.is_tent,
            .deband = static_cast<float>(blur.deband),
            .radius = static_cast<float>(setup.radius()),
            .step = ao_step(setup.settings.occlusion)};
}

CompositeOptions composite_options(const Setup& setup, int antialias_frame) {
    const LightingSettings& lighting = setup.settings.lighting;
    return {.shading = lighting.shading,
            .ambient = static_cast<float>(lighting.ambient),
            .ambient_direction = static_cast<float>(lighting.ambient_direction),
            .light = static_cast<float>(lighting.light),
            .shininess = static_cast<float>(lighting.shininess),
            .exposure = static_cast<float>(setup.exposure()),
            .tone_curve = lighting.tone_curve,
            .multi_bounce = lighting.multi_bounce,
            .background = background_of(setup.settings),
            .frame = antialias_frame};
}

ViewOptions view_options(const Setup& setup, int antialias_frame) {
    const Settings& settings = setup.settings;
    const View view = shows_raw_ao(settings.view) ? View::AoRaw : settings.view;
    const bool is_raw = view == View::AoRaw && !settings.lighting.use_reference;
    return {.view = view,
            .ao_step = is_raw ? ao_step(settings.occlusion) : 1,
            .ao_power = is_raw ? power_after_blur(setup) : 1.0F,
            .background = background_of(settings),
            .frame = antialias_frame,
            .depth_range = setup.depth_range(),
            .is_depth_logarithmic = settings.range.depth_scale == DepthScale::Log,
            .error_range = static_cast<float>(settings.range.error)};
}

}  // namespace ssao
