#pragma once

#include "render/passes/optional/bent_normals_pass.h"
#include "render/passes/optional/normals_pass.h"
#include "render/passes/optional/pyramid_pass.h"
#include "render/passes/optional/upsample_pass.h"
#include "study/frame/inspection_pass.h"
#include "study/frame/method_runner.h"
#include "study/frame/paint_beams.h"
#include "study/frame/pass_cache.h"
#include "study/frame/pass_options.h"
#include "study/frame/temporal_schedule.h"

namespace ssao {

/// The output of pass 2.
struct NoisyAo {
    const gl::Texture* texture = nullptr;  // null without a method
    OcclusionInputs inputs;                // what the method read, for the inspector
    int frames = 0;                        // accumulated so far
};

/// The output of pass 3. All are null without a method.
struct AoBuffers {
    const gl::Texture* noisy = nullptr;         // before the blur, for the view that shows it
    const gl::Texture* smooth = nullptr;        // of the picture's size
    const gl::Texture* bent_normals = nullptr;  // null unless they are asked for
};

/// What the four passes gave. They own the textures, which last until the next frame.
struct FrameBuffers {
    GBuffer surfaces;
    NoisyAo noisy;
    AoBuffers ao;
    LitPicture picture;
};

/// What a frame depends on besides its setup.
struct FrameRequest {
    glm::vec2 jitter{0.0F};
    int antialias_frame = 0;      // after 0, frames are averaged into the composite
    bool to_convergence = false;  // else accumulation gains one frame
    Sequence sequence = Sequence::Still;
    Drawn<PassTexture> reference;  // ray-traced AO
    TemporalStep temporal;
    Drawn<PassTexture> reference_bent_normals;
};

/// The passes, and the targets that they draw into.
struct Passes {
    GBufferPass gbuffer;
    MethodRunner occlusion;
    BlurPass blur;
    CompositePass composite;

    NormalsPass normals;
    PyramidPass pyramid;
    LayersPass layers;
    BilateralBlurPass bilateral_blur;
    UpsamplePass upsample;
    TemporalPass temporal;
    TemporalSchedule temporal_schedule;
    BentNormalsPass bent_normals;
    ViewPass view;
    InspectionPass inspection;
    GBufferPass gbuffer_for_tracing;

    PaintPass paint;
    BeamTracer beam_tracer;
    std::tuple<std::shared_ptr<const GpuScene>, Surface, PaintSettings> beams_are_for;
};

/// One run through the passes. It adds the optional passes that the settings call for, and skips each pass
/// whose inputs are as they were.
class Frame {
public:
    Frame(Passes& passes, PassCache& cache, const Setup& setup, const FrameRequest& request)
        : passes_(passes), cache_(cache), setup_(setup), request_(request) {
        cache_.begin_frame();
    }

    FrameBuffers draw();

private:
    Drawn<GBuffer> draw_gbuffer();
    Drawn<NoisyAo> draw_occlusion(const Drawn<GBuffer>& surfaces);
    Drawn<AoBuffers> draw_blur(const Drawn<NoisyAo>& noisy, const Drawn<GBuffer>& surfaces);
    Drawn<LitPicture> draw_composite(const Drawn<GBuffer>& surfaces, const Drawn<AoBuffers>& ao);

    Drawn<OcclusionInputs> draw_method_inputs(const Drawn<GBuffer>& surfaces);
    Drawn<PassTexture> draw_paint(const Drawn<GBuffer>& surfaces);

    /// For a pass whose output is one texture.
    template <class Inputs, class Work>
    Drawn<PassTexture> draw_texture(const PassName& name, const Inputs& inputs, const Work& work) {
        return cache_.run(name, inputs, [&] { return PassTexture{work()}; });
    }

    Passes& passes_;
    PassCache& cache_;
    const Setup& setup_;
    FrameRequest request_;
};

}  // namespace ssao
