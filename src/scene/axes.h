#pragma once

#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>

namespace ssao {

/// Columns: a model's right, up and front in world space. The front is +Z when Y is up, and -Y when Z is.
inline glm::mat3 upright_axes(glm::vec3 up) {
    const glm::vec3 right(1.0F, 0.0F, 0.0F);
    return {right, up, glm::cross(right, up)};
}

}  // namespace ssao
