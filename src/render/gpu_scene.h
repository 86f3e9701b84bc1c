#pragma once

#include <array>
#include <functional>
#include <glm/mat4x4.hpp>
#include <map>
#include <utility>
#include <vector>

#include "base/progress.h"
#include "gl/mesh.h"
#include "gl/program.h"
#include "gl/texture.h"
#include "render/patches.h"
#include "scene/camera.h"
#include "scene/staging/stage.h"
#include "settings/choices.h"

namespace ssao {

/// Which faces of the triangles a pass draws.
enum class Culling {
    HiddenBacks,  // culls the back faces of one-sided materials, and of closed solids that are seen from
                  // outside
    None,         // for passes that ask what blocks light. The target's own face culling still applies
};

/// For depth-only passes: the same geometry in fewer draw calls.
inline Surface shapes_of(Surface surface) { return surface == Surface::Textured ? Surface::Clay : surface; }

/// A stage with its vertices and textures on the GPU. Renderers share one.
class GpuScene {
public:
    /// Sets up a program for a material as the surface shows it. With a mask it must define CUT_OUT.
    using UseProgram = std::function<gl::Program&(const Material&)>;

    GpuScene(StagePointer stage, const Progress& progress);

    const Stage& stage() const { return *stage_; }
    bool has_vertex_colors() const { return has_vertex_colors_; }
    bool has_emission() const { return has_emission_; }

    /// Null for a null map.
    const gl::Texture* texture(const Map& map) const;

    /// Draws the patches in the view frustum, and sets the uniforms of lib/cut_out.glsl.
    void draw(const Camera& camera, Surface surface, Culling culling, const UseProgram& use) const;

private:
    /// The materials as one Surface shows them. Parts that look alike share a material, and so a draw call.
    struct Looks {
        std::vector<Material> materials;
        std::vector<std::size_t> of_part;
    };
    struct DrawCall;

    void upload_triangles();
    void upload_maps(const Material& material);
    static Looks looks_of(const Scene& scene, Surface surface);
    std::vector<DrawCall> queue_for(const Camera& camera, const Looks& looks, Culling culling) const;

    StagePointer stage_;
    gl::Mesh mesh_;
    std::vector<Patch> patches_;
    std::array<Looks, 3> looks_;  // by Surface
    std::map<std::pair<const TextureImage*, Sampler>, gl::Texture> textures_;
    bool has_vertex_colors_ = false;
    bool has_emission_ = false;
};

}  // namespace ssao
