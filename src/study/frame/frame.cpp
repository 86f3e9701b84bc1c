// The frame: which passes the settings call for, and what each depends on. The passes are in render/.
#include "study/frame/frame.h"

#include <algorithm>

namespace ssao {

FrameBuffers Frame::draw() {
    const auto surfaces = draw_gbuffer();               // 1. the surface that each pixel shows
    const auto noisy = draw_occlusion(surfaces);        // 2. how much of its hemisphere is blocked
    const auto ao = draw_blur(noisy, surfaces);         // 3. average the noise away
    const auto picture = draw_composite(surfaces, ao);  // 4. light it
    return {surfaces, noisy, ao, picture};
}

Drawn<GBuffer> Frame::draw_gbuffer() {
    Camera camera = setup_.camera();
    camera.jitter += request_.jitter;
    const GBufferOptions options = gbuffer_options(setup_);
    return cache_.run(kGBufferPass, std::tuple(setup_.scene, camera, options),
                      [&] { return passes_.gbuffer.draw(*setup_.scene, camera, options); });
}

Drawn<NoisyAo> Frame::draw_occlusion(const Drawn<GBuffer>& surfaces) {
    const OcclusionSettings& settings = setup_.settings.occlusion;
    if (settings.method == "none") return {};

    const Drawn<OcclusionInputs> inputs = draw_method_inputs(surfaces);
    const int first_noise = request_.temporal.noise_frame;
    const auto draw_frame = [&](int frame) {
        return NoisyAo{&passes_.occlusion.draw(inputs, setup_, frame, first_noise), inputs, frame + 1};
    };
    const Revision before = cache_.latest();
    Drawn<NoisyAo> noisy = cache_.run(kOcclusionPass,
                                      std::tuple(inputs, setup_.method, settings, occlusion_options(setup_),
                                                 first_noise, setup_.settings.view == View::ShaderOutput),
                                      [&] { return draw_frame(0); });

    // A live picture gains one accumulated frame a draw, and a saved one all of them.
    while (noisy.frames < settings.accumulate && (request_.to_convergence || noisy.revision <= before))
        noisy = cache_.extend(kOcclusionPass, [&] { return draw_frame(noisy.frames); });
    return noisy;
}

Drawn<AoBuffers> Frame::draw_blur(const Drawn<NoisyAo>& noisy, const Drawn<GBuffer>& surfaces) {
    const Settings& settings = setup_.settings;
    if (noisy.texture == nullptr) return {};

    const int step = ao_step(settings.occlusion);
    Drawn<PassTexture> ao{{noisy.texture}, noisy.revision};
    if (settings.blur.size > 1)
        ao = draw_texture(kBlurPass, std::tuple(ao, settings.blur, blur_options(setup_)), [&] {
            return settings.blur.kind == Blur::Box
                       ? &passes_.blur.draw(*ao.texture, surfaces, blur_options(setup_))
                       : &passes_.bilateral_blur.draw(*ao.texture, surfaces, bilateral_options(setup_));
        });
    if (step > 1)
        ao = draw_texture(kUpsamplePass, std::tuple(ao),
                          [&] { return &passes_.upsample.draw(*ao.texture, surfaces, step); });
    if (settings.occlusion.temporal)
        ao = draw_texture(kTemporalPass, std::tuple(ao, request_.temporal),
                          [&] { return &passes_.temporal.draw(*ao.texture, surfaces, request_.temporal); });
    Drawn<PassTexture> bent;
    if (needs_bent_normals(settings)) {
        const BentNormalOptions options{settings.blur.size, static_cast<float>(setup_.radius()), step};
        bent = draw_texture(kBentNormalsPass, std::tuple(noisy, options), [&] {
            return &passes_.bent_normals.draw(passes_.occlusion.bends(), noisy.inputs.surfaces, options);
        });
    }
    return {{noisy.texture, ao.texture, bent.texture}, std::max(ao.revision, bent.revision)};
}

Drawn<LitPicture> Frame::draw_composite(const Drawn<GBuffer>& surfaces, const Drawn<AoBuffers>& ao) {
    const Settings& settings = setup_.settings;
    const bool uses_reference = settings.lighting.use_reference || settings.view == View::Reference;
    const Drawn<PassTexture> paint = draw_paint(surfaces);
    const auto reference = needs_reference(settings) ? request_.reference : Drawn<PassTexture>{};
    const auto true_bent = settings.lighting.use_reference && needs_bent_normals(settings)
                               ? request_.reference_bent_normals
                               : Drawn<PassTexture>{};
    const CompositeInputs inputs{
        .ao = uses_reference ? reference.texture : (shows_raw_ao(settings.view) ? ao.noisy : ao.smooth),
        .bent_normals = true_bent.texture != nullptr ? true_bent.texture : ao.bent_normals,
        .paint = paint.texture};

    const CompositeOptions lit = composite_options(setup_, request_.antialias_frame);
    const ViewOptions view = view_options(setup_, request_.antialias_frame);
    return cache_.run(kCompositePass,
                      std::tuple(surfaces, ao, paint, reference, true_bent, uses_reference, lit, view), [&] {
                          const LitPicture picture =
                              settings.view == View::Final
                                  ? passes_.composite.draw(surfaces, inputs, setup_.stage(), lit)
                                  : passes_.view.draw(surfaces, inputs, reference.texture, setup_.stage(),
                                                      view);
                          if (setup_.method->whole)
                              passes_.occlusion.whole().draw_overlay(picture, surfaces, settings);
                          return picture;
                      });
}

Drawn<OcclusionInputs> Frame::draw_method_inputs(const Drawn<GBuffer>& surfaces) {
    const Settings& settings = setup_.settings;
    Drawn<OcclusionInputs> inputs{{surfaces}, surfaces.revision};
    const auto add_input = [&](const PassName& name, const auto& key, const auto& work) {
        const Drawn<PassTexture> drawn = draw_texture(name, key, work);
        inputs.revision = std::max(inputs.revision, drawn.revision);
        return drawn.texture;
    };

    if (settings.occlusion.normals == Normals::Depth)
        inputs.surfaces.normals =
            add_input(kNormalsPass, std::tuple(surfaces), [&] { return &passes_.normals.draw(surfaces); });
    if (needs_depth_pyramid(*setup_.method, settings))
        inputs.pyramid =
            add_input(kPyramidPass, std::tuple(surfaces), [&] { return &passes_.pyramid.draw(surfaces); });
    if (setup_.method->reads_layers && settings.occlusion.layers.has_any()) {
        const LayerOptions options = layer_options(setup_);
        inputs.layers = add_input(kLayersPass, std::tuple(surfaces, options),
                                  [&] { return &passes_.layers.draw(surfaces, *setup_.scene, options); });
    }
    return inputs;
}

Drawn<PassTexture> Frame::draw_paint(const Drawn<GBuffer>& surfaces) {
    const PaintSettings& settings = setup_.settings.paint;
    if (settings.shots.empty()) return {};
    // Beams are scene data, so tracing them is no part of the pass's time.
    if (const auto wanted = std::tie(setup_.scene, setup_.settings.geometry.surface, settings);
        wanted != passes_.beams_are_for) {
        passes_.beams_are_for = {};  // until the work is done, as it may throw
        passes_.paint.upload(passes_.beam_tracer.beams_of(setup_));
        passes_.beams_are_for = wanted;
    }
    return draw_texture(kPaintPass, std::tuple(surfaces, settings), [&] {
        return &passes_.paint.draw(surfaces, static_cast<float>(settings.roughness));
    });
}

}  // namespace ssao
