#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"

namespace ssao {

/// A stretch of one shot's beam, in world space: the vertex attributes of passes/paint.vert.
struct BeamBox {
    glm::vec4 origin_and_radius;
    glm::vec3 direction;
    glm::vec3 across;
    glm::vec3 color;
    glm::vec4 span_and_tile;  // from and to along the beam; the column and row of its tile in the atlas
};

/// The shots of paint, ready to draw.
struct Beams {
    std::vector<BeamBox> boxes;  // the newest shot first
    GreyImage reach_atlas;       // how far each beam gets, a tile for each; empty to paint through walls
    int tile_size = 0;
};

/// Draws the shots as boxes round the places where they land. See passes/paint.frag.
class PaintPass {
public:
    void upload(const Beams& beams);
    const gl::Texture& draw(const GBuffer& surfaces, float roughness);

private:
    struct Batch {
        gl::Mesh boxes;
        std::size_t count = 0;
    };

    gl::Programs programs_{"passes/paint.vert", "passes/paint.frag"};
    gl::Programs done_programs_{gl::kScreenVertexShader, "passes/paint_done.frag"};
    gl::Framebuffer framebuffer_;
    gl::Screen screen_;
    gl::Texture paint_;
    gl::Texture done_;

    std::vector<Batch> batches_;
    gl::Texture atlas_;
    int tile_size_ = 0;
};

}  // namespace ssao
