#pragma once

#include "render/passes/blur_pass.h"
#include "render/passes/composite_pass.h"
#include "render/passes/gbuffer_pass.h"
#include "render/passes/occlusion_pass.h"
#include "render/passes/optional/bent_normals_pass.h"
#include "render/passes/optional/difference_pass.h"
#include "render/passes/optional/layers_pass.h"
#include "render/passes/optional/normals_pass.h"
#include "render/passes/optional/paint_pass.h"
#include "render/passes/optional/pyramid_pass.h"
#include "render/passes/optional/temporal_pass.h"
#include "render/passes/optional/upsample_pass.h"
#include "study/frame/inspection_pass.h"
#include "study/frame/pass_cache.h"

namespace ssao {

/// The output of pass 2.
struct NoisyAo {
    const gl::Texture* texture = nullptr;  // null without a method
    OcclusionInputs inputs;                // what the method read, for the inspector
    int frames = 0;                        // accumulated so far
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
    OcclusionPass occlusion;
    BlurPass blur;
    CompositePass composite;

    PaintPass paint;
    NormalsPass normals;
    PyramidPass pyramid;
    LayersPass layers;
    UpsamplePass upsample;
    TemporalPass temporal;
    TemporalSchedule temporal_schedule;
    BentNormalsPass bent_normals;
    DifferencePass difference;
    InspectionPass inspection;
};

/// One run through the passes. frame.cpp has their order. frame_steps.cpp lists the inputs of each, so that
/// it is skipped while they stay the same, and adds the optional passes that the settings call for.
class Frame {
public:
    Frame(Passes& passes, PassCache& cache, const FrameRequest& request)
        : passes_(passes), cache_(cache), request_(request) {
        cache_.begin_frame();
    }

    FrameBuffers draw(const Setup& setup);

private:
    Drawn<GBuffer> draw_gbuffer(const Setup& setup);
    Drawn<NoisyAo> draw_occlusion(const Drawn<GBuffer>& surfaces, const Setup& setup);
    Drawn<AoBuffers> draw_blur(const Drawn<NoisyAo>& noisy, const Drawn<GBuffer>& surfaces,
                               const Setup& setup);
    Drawn<LitPicture> draw_composite(const Drawn<GBuffer>& surfaces, const Drawn<AoBuffers>& ao,
                                     const Setup& setup);

    Drawn<OcclusionInputs> draw_method_inputs(const Drawn<GBuffer>& surfaces, const Setup& setup);
    Drawn<PassTexture> draw_paint(const Drawn<GBuffer>& surfaces, const Setup& setup);

    Passes& passes_;
    PassCache& cache_;
    FrameRequest request_;
};

}  // namespace ssao
