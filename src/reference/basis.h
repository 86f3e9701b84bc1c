#pragma once

#include <cmath>
#include <glm/mat3x3.hpp>

namespace ssao {

/// Three unit columns at right angles, the last being `axis` (Duff et al. 2017).
inline glm::mat3 basis_about(glm::vec3 axis) {
    const float sign = std::copysign(1.0F, axis.z);
    const float a = -1.0F / (sign + axis.z);
    const float b = axis.x * axis.y * a;
    return {glm::vec3(1.0F + sign * axis.x * axis.x * a, sign * b, -sign * axis.x),
            glm::vec3(b, sign + axis.y * axis.y * a, -axis.y), axis};
}

}  // namespace ssao
