#include "render/passes/optional/paint_pass.h"

#include <algorithm>

namespace ssao {
namespace {

/// Each later batch is twice the size. Between batches, opaque paint is marked, which costs a full-screen
/// pass.
constexpr std::size_t kFirstBatch = 96;

gl::Mesh mesh_of_boxes(std::span<const BeamBox> boxes) {
    return gl::Mesh({.vertices = std::as_bytes(boxes),
                     .stride = sizeof(BeamBox),
                     .attributes = {{4, offsetof(BeamBox, origin_and_radius)},
                                    {3, offsetof(BeamBox, direction)},
                                    {3, offsetof(BeamBox, across)},
                                    {3, offsetof(BeamBox, color)},
                                    {4, offsetof(BeamBox, span_and_tile)}},
                     .per_instance = true});
}

}  // namespace

void PaintPass::upload(const Beams& beams) {
    const GreyImage& atlas = beams.reach_atlas;
    atlas_ = atlas.pixels.empty()
                 ? gl::Texture()
                 : gl::Texture({"reach atlas", atlas.size, gl::Format::R32F}, atlas.pixels.data());
    tile_size_ = beams.tile_size;
    batches_.clear();
    for (std::span<const BeamBox> rest = beams.boxes; !rest.empty();) {
        const std::size_t count = std::min(kFirstBatch << batches_.size(), rest.size());
        batches_.push_back({mesh_of_boxes(rest.first(count)), count});
        rest = rest.subspan(count);
    }
}

const gl::Texture& PaintPass::draw(const GBuffer& surfaces, float roughness) {
    paint_.fit({"paint", surfaces.camera.size, gl::Format::RGBA8});
    done_.fit({"paint mask", surfaces.camera.size, gl::Format::Depth32F});
    framebuffer_.bind({.colors = {&paint_}, .depth = &done_});
    gl::clear_color(0, glm::vec4(0.0F));
    gl::clear_depth();

    for (const Batch& batch : batches_) {
        if (&batch != &batches_.front())
            screen_.draw(done_programs_.use().set("paint_buffer", &paint_), {.depth = &done_});

        // Back faces still show when the camera is inside a box.
        framebuffer_.bind({.colors = {&paint_},
                           .depth = &done_,
                           .writes_depth = false,
                           .faces = gl::Faces::Back,
                           .blend = gl::Blend::Saturate});
        gl::Program& program =
            programs_.use({surfaces.define(), gl::define_if(atlas_.id() == 0, "THROUGH_WALLS")});
        set_gbuffer(program, surfaces)
            .set("view_to_world", glm::inverse(surfaces.camera.view()))
            .set("roughness", roughness)
            .set("reach_atlas", &atlas_)
            .set("reach_cells", static_cast<float>(tile_size_));
        constexpr int kBoxCorners = 60;
        batch.boxes.draw_instances(program, kBoxCorners, batch.count);
    }
    return paint_;
}

}  // namespace ssao
