#include "scene/staging/back_to_back.h"

#include <algorithm>
#include <cstdint>
#include <glm/vec4.hpp>
#include <optional>

#include "base/random.h"
#include "scene/bounds.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

// A plane is a point of a grid in four dimensions: its unit normal, and its distance from the scene's centre.
constexpr double kCellsPerNormal = 256.0;
constexpr double kCellsPerSceneSize = 2048.0;
/// In cells. Rounding may have put a twin this far off, and so into the next cell.
constexpr double kPlaneSlack = 0.1;

/// Which cells hold a plane. It keeps only hashes, in a table with open addressing.
class PlaneSet {
public:
    explicit PlaneSet(std::size_t most_planes) : slots_(most_planes + most_planes / 2 + 1, 0) {}

    void add(glm::ivec4 cell) {
        const std::uint32_t hash = hash_of(cell);
        slots_[slot_for(hash)] = hash;
    }
    bool contains(glm::ivec4 cell) const { return slots_[slot_for(hash_of(cell))] != 0; }

private:
    static std::uint32_t hash_of(glm::uvec4 cell) {
        return std::max(scramble(scramble(cell.x + (cell.y << 10) + (cell.z << 20)) + cell.w), 1U);
    }
    std::size_t slot_for(std::uint32_t hash) const {
        auto slot = static_cast<std::size_t>(std::uint64_t{hash} * slots_.size() >> 32);
        while (slots_[slot] != 0 && slots_[slot] != hash) slot = slot + 1 == slots_.size() ? 0 : slot + 1;
        return slot;
    }

    std::vector<std::uint32_t> slots_;
};

bool has_plane_near(const PlaneSet& planes, const glm::dvec4& plane) {
    const glm::ivec4 low = glm::floor(plane + (0.5 - kPlaneSlack));
    const glm::ivec4 high = glm::floor(plane + (0.5 + kPlaneSlack));
    for (glm::ivec4 cell = low; cell.x <= high.x; ++cell.x)
        for (cell.y = low.y; cell.y <= high.y; ++cell.y)
            for (cell.z = low.z; cell.z <= high.z; ++cell.z)
                for (cell.w = low.w; cell.w <= high.w; ++cell.w)
                    if (planes.contains(cell)) return true;
    return false;
}

}  // namespace

std::vector<bool> find_back_to_back(const Scene& scene) {
    const Bounds bounds = bounds_of(scene);
    const glm::dvec3 center = bounds.center();
    const double size = glm::length(glm::dvec3(bounds.extent()));
    const auto plane_of = [&](const Triangle& triangle) -> std::optional<glm::dvec4> {
        const glm::dvec3 area = triangle.area_normal();
        if (area == glm::dvec3(0.0)) return std::nullopt;
        const glm::dvec3 normal = glm::normalize(area);
        const double distance = glm::dot(normal, glm::dvec3(triangle.a.position) - center) / size;
        return glm::dvec4(kCellsPerNormal * normal, kCellsPerSceneSize * distance);
    };

    PlaneSet planes(triangle_count(scene));
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        if (const std::optional<glm::dvec4> plane = plane_of(triangle)) planes.add(glm::floor(*plane + 0.5));
    });

    std::vector<bool> found;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        const std::optional<glm::dvec4> plane = plane_of(triangle);
        found.push_back(plane && has_plane_near(planes, -*plane));
    });
    return found;
}

}  // namespace ssao
