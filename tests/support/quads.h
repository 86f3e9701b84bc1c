#pragma once

#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>

#include "scene/staging/stage.h"

// Scenes of a few rectangles, whose AO can be worked out by hand.
namespace ssao::test {

/// It spans `center` +- `right` +- `up`, and faces along right x up.
struct Quad {
    glm::vec3 center;
    glm::vec3 right;
    glm::vec3 up;
    Material material{};
};

inline Scene scene_of_quads(const std::vector<Quad>& quads, float scale = 1.0F) {
    Scene scene;
    for (const Quad& quad : quads) {
        const auto first = static_cast<std::uint32_t>(scene.vertices.size());
        for (const glm::vec2 uv : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(1, 1), glm::vec2(0, 1)}) {
            const glm::vec2 side = 2.0F * uv - 1.0F;
            scene.vertices.push_back({scale * (quad.center + side.x * quad.right + side.y * quad.up),
                                      glm::normalize(glm::cross(quad.right, quad.up)), uv});
        }
        scene.parts.push_back({quad.material, {first, first + 1, first + 2, first, first + 2, first + 3}});
    }
    return scene;
}

/// The plane y = 0.
inline Quad ground(float half_width = 20.0F) { return {{0, 0, 0}, {half_width, 0, 0}, {0, 0, -half_width}}; }

/// Upright, facing +Z.
inline Quad wall_at(glm::vec3 center, float half_width = 20.0F) {
    return {center, {half_width, 0, 0}, {0, half_width, 0}};
}

/// Two units a side.
inline std::vector<Quad> cube_at(glm::vec3 center, bool is_inside_out = false) {
    std::vector<Quad> faces;
    const glm::mat3 axes(1.0F);
    for (int axis = 0; axis < 3; ++axis)
        for (const float side : {-1.0F, 1.0F})
            faces.push_back({center + side * axes[axis],
                             (is_inside_out ? -side : side) * axes[(axis + 1) % 3], axes[(axis + 2) % 3]});
    return faces;
}

inline TexturePointer texture_of(glm::ivec2 size, int channels, std::vector<std::uint8_t> texels) {
    return std::make_shared<TextureImage>(TextureImage{size, channels, std::move(texels)});
}

}  // namespace ssao::test
