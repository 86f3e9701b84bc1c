#pragma once

#include <array>
#include <glm/mat3x3.hpp>
#include <limits>
#include <vector>

#include "scene/bounds.h"
#include "scene/scene.h"

namespace ssao {

/// What a probe sees in one direction.
struct Sight {
    float distance = std::numeric_limits<float>::infinity();  // in cells
    float facing = 0.0F;  // 1 for a surface that squarely faces the probe, negative for its back, 0 for none
};

/// A lattice of points through a scene, each of which knows the nearest surface along all six directions.
/// It is filled by rasterising the triangles along each axis, which needs no ray tracer.
class ProbeGrid {
public:
    /// Probes a side. Odd, so that a row of them runs down the middle of a symmetric building.
    static constexpr int kSide = 49;

    /// The columns of `axes` are the lattice's directions in world space. `box` is measured along them, and
    /// must not be flat.
    ProbeGrid(const Scene& scene, const glm::mat3& axes, const Bounds& box);

    /// `sign` is 1 to look along `axis`, and -1 to look against it.
    const Sight& sight(glm::ivec3 probe, int axis, int sign) const {
        return sights_[slot(probe, axis, sign)];
    }

    /// How many triangles start in the cell around `probe`.
    int detail(glm::ivec3 probe) const { return detail_[index(probe)]; }
    /// The sum of that over the probes in a box, which is in cells.
    double detail_in(const Bounds& box) const;

    const glm::mat3& axes() const { return axes_; }
    glm::vec3 cell_size() const { return cell_size_; }
    glm::vec3 to_world(glm::vec3 cells) const { return axes_ * (first_probe_ + cells * cell_size_); }
    glm::vec3 to_cells(glm::vec3 world) const { return (world * axes_ - first_probe_) / cell_size_; }

private:
    static std::size_t index(glm::ivec3 probe) { return (probe.z * kSide + probe.y) * kSide + probe.x; }
    static std::size_t slot(glm::ivec3 probe, int axis, int sign) {
        return 6 * index(probe) + (2 * axis + (sign > 0 ? 1 : 0));
    }

    void rasterise(const std::array<glm::vec3, 3>& corners, glm::ivec3 low, glm::ivec3 high, int axis,
                   float normal_along_axis);
    void record_crossing(glm::ivec3 line, int axis, float depth, float normal_along_axis);
    void pass_sights_along(int axis, int sign);

    glm::mat3 axes_;
    glm::vec3 cell_size_;
    glm::vec3 first_probe_;
    std::vector<Sight> sights_;
    std::vector<int> detail_;
};

}  // namespace ssao
