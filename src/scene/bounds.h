#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>
#include <limits>

namespace ssao {

/// An axis-aligned box, empty until a point is added.
struct Bounds {
    glm::vec3 min{std::numeric_limits<float>::max()};
    glm::vec3 max{std::numeric_limits<float>::lowest()};

    void add(glm::vec3 point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void add(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    glm::vec3 center() const { return 0.5F * (min + max); }
    glm::vec3 extent() const { return max - min; }
    float diagonal() const { return static_cast<float>(glm::length(glm::dvec3(extent()))); }
    bool contains(glm::vec3 point) const { return glm::clamp(point, min, max) == point; }
    /// 0 inside.
    double distance_to(glm::vec3 point) const {
        return glm::distance(glm::dvec3(point), glm::dvec3(glm::clamp(point, min, max)));
    }
    /// Bit 0 of `index` picks x, bit 1 y and bit 2 z.
    glm::vec3 corner(int index) const {
        return glm::mix(min, max, glm::bvec3((index & 1) != 0, (index & 2) != 0, (index & 4) != 0));
    }
};

/// Columns: a model's right, up and front in world space. The front is +Z when Y is up, and -Y when Z is.
inline glm::mat3 upright_axes(glm::vec3 up) {
    const glm::vec3 right(1.0F, 0.0F, 0.0F);
    return {right, up, glm::cross(right, up)};
}

}  // namespace ssao
