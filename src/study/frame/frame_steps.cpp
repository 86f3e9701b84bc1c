// Each step of the frame: what its pass depends on, and the optional passes round it.
#include <algorithm>

#include "study/frame/frame.h"

namespace ssao {

Drawn<GBuffer> Frame::draw_gbuffer(const Setup& setup) {
    const GeometrySettings& settings = setup.settings.geometry;
    Camera camera = setup.camera();
    camera.jitter += request_.jitter;
    return cache_.run(kGBufferPass, std::tuple(setup.scene, camera, settings),
                      [&] { return passes_.gbuffer.draw(*setup.scene, camera, settings); });
}

Drawn<NoisyAo> Frame::draw_occlusion(const Drawn<GBuffer>& surfaces, const Setup& setup) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    if (settings.method == "none") return {};

    const Drawn<OcclusionInputs> inputs = draw_method_inputs(surfaces, setup);
    const int first_noise = request_.temporal.noise_frame;
    const auto draw_frame = [&](int frame) {
        return NoisyAo{&passes_.occlusion.draw(inputs, setup, frame, first_noise), inputs, frame + 1};
    };
    const Revision before = cache_.latest();
    Drawn<NoisyAo> noisy =
        cache_.run(kOcclusionPass,
                   std::tuple(inputs, setup.method, settings, occlusion_format(setup.settings),
                              needs_bent_normals(setup.settings), first_noise),
                   [&] { return draw_frame(0); });

    // A live picture gains one accumulated frame a draw, and a saved one all of them.
    while (noisy.frames < settings.accumulate && (request_.to_convergence || noisy.revision <= before))
        noisy = cache_.extend(kOcclusionPass, [&] { return draw_frame(noisy.frames); });
    return noisy;
}

Drawn<AoBuffers> Frame::draw_blur(const Drawn<NoisyAo>& noisy, const Drawn<GBuffer>& surfaces,
                                  const Setup& setup) {
    const Settings& settings = setup.settings;
    if (noisy.texture == nullptr) return {};

    Drawn<PassTexture> ao{{noisy.texture}, noisy.revision};
    if (settings.blur.size > 1)
        ao = cache_.run(kBlurPass, std::tuple(ao, settings.blur),
                        [&] { return PassTexture{&passes_.blur.draw(*ao.texture, surfaces, setup)}; });
    if (settings.occlusion.resolution != Resolution::Full)
        ao = cache_.run(kUpsamplePass, std::tuple(ao),
                        [&] { return PassTexture{&passes_.upsample.draw(*ao.texture, surfaces, setup)}; });
    if (settings.occlusion.temporal)
        ao = cache_.run(kTemporalPass, std::tuple(ao, request_.temporal), [&] {
            return PassTexture{&passes_.temporal.draw(*ao.texture, surfaces, request_.temporal)};
        });
    Drawn<PassTexture> bent;
    if (needs_bent_normals(settings))
        bent = cache_.run(kBentNormalsPass, std::tuple(noisy, settings.blur.size), [&] {
            return PassTexture{
                &passes_.bent_normals.draw(passes_.occlusion.bends(), noisy.inputs.surfaces, setup)};
        });
    return {{noisy.texture, ao.texture, bent.texture}, std::max(ao.revision, bent.revision)};
}

Drawn<LitPicture> Frame::draw_composite(const Drawn<GBuffer>& surfaces, const Drawn<AoBuffers>& ao,
                                        const Setup& setup) {
    const Settings& settings = setup.settings;
    const Drawn<PassTexture> paint = draw_paint(surfaces, setup);
    const Drawn<PassTexture> reference =
        needs_reference(settings) ? request_.reference : Drawn<PassTexture>{};
    const Drawn<PassTexture> true_bent = settings.lighting.use_reference && needs_bent_normals(settings)
                                             ? request_.reference_bent_normals
                                             : Drawn<PassTexture>{};
    const int frame = request_.antialias_frame;
    return cache_.run(
        kCompositePass,
        std::tuple(surfaces, ao, paint, reference, true_bent, settings.view, settings.lighting, frame), [&] {
            CompositeInputs inputs{surfaces, ao, paint.texture, reference.texture};
            if (true_bent.texture != nullptr) inputs.ao.bent_normals = true_bent.texture;
            return passes_.composite.draw(inputs, setup, frame);
        });
}

Drawn<OcclusionInputs> Frame::draw_method_inputs(const Drawn<GBuffer>& surfaces, const Setup& setup) {
    const OcclusionSettings& settings = setup.settings.occlusion;
    Drawn<OcclusionInputs> inputs{{surfaces}, surfaces.revision};
    const auto taken = [&](const Drawn<PassTexture>& layer) {
        inputs.revision = std::max(inputs.revision, layer.revision);
        return layer.texture;
    };

    if (settings.normals == Normals::Depth)
        inputs.surfaces.normals = taken(cache_.run(kNormalsPass, std::tuple(surfaces), [&] {
            return PassTexture{&passes_.normals.draw(surfaces)};
        }));
    if (passes_.occlusion.reads(setup, "depth_pyramid"))
        inputs.pyramid = taken(cache_.run(kPyramidPass, std::tuple(surfaces),
                                          [&] { return PassTexture{&passes_.pyramid.draw(surfaces)}; }));
    if (passes_.occlusion.reads(setup, "depth_layers"))
        inputs.layers = taken(cache_.run(
            kLayersPass, std::tuple(surfaces, settings.layers, settings.half_floats, setup.radius()),
            [&] { return PassTexture{&passes_.layers.draw(surfaces, setup)}; }));
    return inputs;
}

Drawn<PassTexture> Frame::draw_paint(const Drawn<GBuffer>& surfaces, const Setup& setup) {
    const PaintSettings& settings = setup.settings.paint;
    if (settings.shots.empty()) return {};
    passes_.paint.update_shots(setup);
    return cache_.run(kPaintPass, std::tuple(surfaces, settings),
                      [&] { return PassTexture{&passes_.paint.draw(surfaces, settings)}; });
}

}  // namespace ssao
