#pragma once

#include "gl/framebuffer.h"
#include "reference/reach.h"
#include "render/gbuffer.h"
#include "render/setup.h"

namespace ssao {

/// See passes/paint.frag. Both are null when there is no paint.
struct PaintLayer {
    const gl::Texture* paint = nullptr;
    const gl::Texture* coverage = nullptr;
};

/// Draws every shot in one call, each as boxes round the places where it lands.
class PaintPass {
public:
    /// Works out the reach of the shots that are new. It is scene data, and no part of a frame's time.
    void update_shots(const Setup& setup);

    PaintLayer draw(const GBuffer& surfaces, const PaintSettings& settings);

private:
    void trace_new_shots(const Setup& setup);
    void upload_atlas();

    gl::Programs programs_{"passes/paint.vert", "passes/paint.frag"};
    gl::Framebuffer framebuffer_;
    gl::Texture paint_;
    gl::Texture coverage_;

    std::weak_ptr<const RayScene> traced_scene_;
    std::vector<PaintShot> traced_shots_;
    std::vector<Reach> reaches_;
    gl::Texture atlas_;
    gl::Mesh boxes_;
    std::size_t box_count_ = 0;
};

}  // namespace ssao
