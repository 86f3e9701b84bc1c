#pragma once

#include <cstdint>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <optional>
#include <string>
#include <vector>

#include "scene/texture.h"

namespace ssao {

struct Vertex {
    glm::vec3 position{0.0F};  // world space: the file's coordinates minus Scene::origin
    glm::vec3 normal{0.0F};    // unit length
    glm::vec2 uv{0.0F};
    glm::u8vec4 color{255};  // sRGB; multiplies the diffuse colour
};

/// Each map may be null.
struct Material {
    std::string name;
    glm::vec3 diffuse{0.8F};      // linear; multiplies diffuse_map
    float specular = 0.0F;        // 0 to 1; multiplies specular_map
    TexturePointer diffuse_map;   // 3 channels, sRGB
    TexturePointer specular_map;  // 1 channel
    TexturePointer normal_map;    // 2 channels: the tangent-space normal along +u and +v, 128 being 0
    TexturePointer mask;          // 1 channel: the surface is cut out where this is under a half
    std::optional<std::string> diffuse_map_name;  // the file that was found, as `info` reports it
};

/// The triangles of one material, three indices each, anticlockwise seen from the front.
struct Part {
    Material material;
    std::vector<std::uint32_t> indices;
};

struct Scene {
    glm::dvec3 origin{0.0};        // taken out of the positions so that floats hold far-off coordinates
    std::vector<Vertex> vertices;  // each is used by a triangle
    std::vector<Part> parts;       // none is empty
    std::vector<std::string> warnings;
};

}  // namespace ssao
