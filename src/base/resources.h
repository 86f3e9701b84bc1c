#pragma once

#include <span>
#include <string_view>

namespace ssao {

/// A file that the build put inside the binary.
struct Resource {
    std::string_view name;  // such as "shaders/lib/camera.glsl"
    std::string_view bytes;
};

std::span<const Resource> embedded_files();
std::span<const Resource> embedded_fonts();

inline const Resource* find_resource(std::string_view name) {
    for (const Resource& resource : embedded_files())
        if (resource.name == name) return &resource;
    return nullptr;
}

}  // namespace ssao
