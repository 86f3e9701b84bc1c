#pragma once

#include "render/blur_pass.h"
#include "render/composite_pass.h"
#include "render/display_pass.h"
#include "render/geometry_pass.h"
#include "render/layers_pass.h"
#include "render/normals_pass.h"
#include "render/occlusion_pass.h"
#include "render/paint_pass.h"
#include "render/pyramid_pass.h"
#include "render/schedule.h"
#include "render/upsample_pass.h"

namespace ssao {

struct FrameRequest {
    glm::vec2 jitter{0.0F};
    int antialias_frame = 0;      // after 0, frames are averaged into the composite
    bool to_convergence = false;  // else accumulation gains one frame
};

/// The passes in order, and what each last gave.
struct Frame {
    explicit Frame(gl::Clock clock) : schedule(clock) {}

    void draw(const Setup& setup, const FrameRequest& request);

    Schedule schedule;
    GeometryPass geometry;
    PaintPass paint;
    NormalsPass normals;
    PyramidPass pyramid;
    LayersPass layers;
    OcclusionPass occlusion;
    BlurPass blur;
    UpsamplePass upsample;
    CompositePass composite;
    DisplayPass display;

    gl::Texture reference;
    std::size_t reference_revision = 0;

    CompositeInputs buffers;
    OcclusionInputs method_inputs;
    int frames_to_come = 0;  // of the accumulation
    const gl::Texture* values = nullptr;
    const gl::Texture* picture = nullptr;

private:
    using Revision = Schedule::Revision;
    Revision draw_paint(const Setup& setup, Revision surfaces);
    Revision draw_method_inputs(const Setup& setup, Revision surfaces);
    Revision draw_occlusion(const Setup& setup, Revision inputs, bool to_convergence);
    Revision draw_filters(const Setup& setup, Revision noisy);

    std::tuple<std::shared_ptr<const GpuScene>, Surface, PaintSettings> prepared_paint_;
    const gl::Texture* paint_layer_ = nullptr;
    const gl::Texture* rebuilt_normals_ = nullptr;
    const gl::Texture* noisy_ = nullptr;
    const gl::Texture* blurred_ = nullptr;
    const gl::Texture* upsampled_ = nullptr;
    int accumulated_ = 0;
};

}  // namespace ssao
