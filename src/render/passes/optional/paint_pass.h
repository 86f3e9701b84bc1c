#pragma once

#include <tuple>

#include "gl/screen.h"
#include "reference/reach.h"
#include "render/gbuffer.h"
#include "study/frame/setup.h"

namespace ssao {

/// Draws the shots as boxes round the places where they land. See passes/paint.frag.
class PaintPass {
public:
    /// Works out the reach of the shots that are new. It is scene data, and no part of a frame's time.
    void update_shots(const Setup& setup);
    void forget_scene() { updated_for_ = {}; }

    const gl::Texture& draw(const GBuffer& surfaces, const PaintSettings& settings);

private:
    struct Batch {
        gl::Mesh boxes;
        std::size_t count = 0;
    };
    void make_batches(const Setup& setup);
    void trace_new_shots(const Setup& setup);
    void upload_atlas();

    gl::Programs programs_{"passes/paint.vert", "passes/paint.frag"};
    gl::Programs done_programs_{gl::kScreenVertexShader, "passes/paint_done.frag"};
    gl::Framebuffer framebuffer_;
    gl::Screen screen_;
    gl::Texture paint_;
    gl::Texture done_;

    std::tuple<std::shared_ptr<const GpuScene>, Surface, PaintSettings> updated_for_;
    std::weak_ptr<const RayScene> traced_scene_;
    std::vector<PaintShot> traced_shots_;
    std::vector<Reach> reaches_;
    gl::Texture atlas_;
    std::vector<Batch> batches_;  // the newest first
};

}  // namespace ssao
