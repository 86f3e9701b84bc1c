#include "import/mesh/normals.h"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <numeric>
#include <span>
#include <utility>

#include <bit>
#include <cstring>
#include "import/mesh/triangulate.h"
#include "import/raw_model.h"

namespace ssao {
namespace {

/// Cosine of 40 degrees. Smaller angles leave facets on coarse scans; larger ones round off 45-degree bevels.
constexpr float kCreaseCosine = 0.766F;

/// Bounds the work at the tip of a cone, where any number of faces meet.
constexpr std::size_t kMostDirections = 48;

glm::vec3 unit_or_zero(const glm::dvec3& vector) {
    const double length = glm::length(vector);
    return length > 0.0 && std::isfinite(length) ? glm::vec3(vector / length) : glm::vec3(0.0F);
}

/// Makes normals one point at a time, from the corners that meet there.
class NormalMaker {
public:
    explicit NormalMaker(RawMesh& mesh) : mesh_(mesh) {}

    void run(const Progress& progress) {
        find_face_normals(progress);
        group_by_point();
        progress("Making normals", 0.5);
        for (std::size_t point = 0; point < mesh_.positions.size(); ++point) {
            if (point % (1 << 16) == 0)
                progress("Making normals", 0.5 + 0.5 * static_cast<double>(point) /
                                                     static_cast<double>(mesh_.positions.size()));
            const std::span<Use> uses(uses_.data() + starts_[point], starts_[point + 1] - starts_[point]);
            std::sort(uses.begin(), uses.end(), [&](const Use& a, const Use& b) {
                return std::pair(smoothing_of(a), a.corner) < std::pair(smoothing_of(b), b.corner);
            });
            for (std::size_t first = 0, last = 0; first < uses.size(); first = last) {
                while (last < uses.size() && smoothing_of(uses[last]) == smoothing_of(uses[first])) ++last;
                shade(uses.subspan(first, last - first));
            }
        }
    }

private:
    struct Use {
        std::uint32_t face;
        std::uint32_t corner;
    };
    struct Direction {
        glm::vec3 normal;
        glm::vec3 weighted_sum;
    };

    std::uint32_t smoothing_of(const Use& use) const { return mesh_.faces[use.face].smoothing; }

    void find_face_normals(const Progress& progress) {
        std::vector<glm::dvec3> polygon;
        face_normals_.reserve(mesh_.faces.size());
        for (const RawFace& face : mesh_.faces) {
            if (face_normals_.size() % (1 << 18) == 0) progress("Making normals", 0.0);
            polygon.clear();
            for (std::uint32_t i = 0; i < face.corner_count; ++i)
                polygon.push_back(mesh_.positions[mesh_.corners[face.first_corner + i].position]);
            face_normals_.push_back(unit_or_zero(area_vector(polygon)));
        }
    }

    /// A counting sort. Smoothing groups go by the file's own indices, since separate objects that
    /// touch often share a group's number.
    void group_by_point() {
        const std::vector<std::uint32_t> first_equal = first_equal_positions(mesh_.positions);
        const auto for_each_use = [&](const auto& visit) {
            for (std::uint32_t index = 0; index < mesh_.faces.size(); ++index) {
                const RawFace& face = mesh_.faces[index];
                for (std::uint32_t i = face.first_corner; i < face.first_corner + face.corner_count; ++i) {
                    const std::uint32_t position = mesh_.corners[i].position;
                    visit(face.smoothing == kSmoothUpToCreases ? first_equal[position] : position,
                          Use{index, i});
                }
            }
        };
        starts_.assign(mesh_.positions.size() + 1, 0);
        for_each_use([&](std::uint32_t point, Use /*use*/) { ++starts_[point]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        uses_.resize(starts_.back());
        for_each_use([&](std::uint32_t point, Use use) { uses_[--starts_[point]] = use; });
    }

    /// Weighting by this angle makes the normal independent of how the faces happen to be cut up.
    float angle_at(const Use& use) const {
        const RawFace& face = mesh_.faces[use.face];
        const auto position = [&](std::uint32_t step) {
            const std::uint32_t i = (use.corner - face.first_corner + step) % face.corner_count;
            return mesh_.positions[mesh_.corners[face.first_corner + i].position];
        };
        const glm::vec3 back = unit_or_zero(position(face.corner_count - 1) - position(0));
        return std::acos(std::clamp(glm::dot(back, unit_or_zero(position(1) - position(0))), -1.0F, 1.0F));
    }

    void add_direction(const glm::vec3& normal, float weight) {
        const auto nearest = std::max_element(directions_.begin(), directions_.end(), [&](auto& a, auto& b) {
            return glm::dot(a.normal, normal) < glm::dot(b.normal, normal);
        });
        if (nearest != directions_.end() &&
            (directions_.size() == kMostDirections || glm::dot(nearest->normal, normal) > 0.9999F)) {
            nearest->weighted_sum += weight * normal;
        } else {
            directions_.push_back({normal, weight * normal});
        }
    }

    /// `uses` meet at one point and are in one smoothing group.
    void shade(std::span<const Use> uses) {
        const std::uint32_t smoothing = smoothing_of(uses.front());
        directions_.clear();
        if (smoothing != kFlatShaded)
            for (const Use& use : uses) add_direction(face_normals_[use.face], angle_at(use));

        for (const Use& use : uses) {
            RawCorner& corner = mesh_.corners[use.corner];
            if (corner.normal != kNoIndex) continue;
            const glm::vec3 own = face_normals_[use.face];
            glm::vec3 sum(0.0F);
            for (const Direction& other : directions_)
                if (smoothing != kSmoothUpToCreases || glm::dot(other.normal, own) > kCreaseCosine)
                    sum += other.weighted_sum;
            // The two sides of a sheet cancel out, and a face of no area points nowhere.
            glm::vec3 normal = glm::dot(sum, own) > 1e-4F ? unit_or_zero(sum) : own;
            if (normal == glm::vec3(0.0F)) normal.y = 1.0F;
            if (mesh_.normals.empty() || mesh_.normals.back() != normal) mesh_.normals.push_back(normal);
            corner.normal = static_cast<std::uint32_t>(mesh_.normals.size() - 1);
        }
    }

    RawMesh& mesh_;
    std::vector<glm::vec3> face_normals_;
    std::vector<std::uint32_t> starts_;  // where each point's corners begin in uses_
    std::vector<Use> uses_;
    std::vector<Direction> directions_;
};

}  // namespace

std::size_t complete_normals(RawMesh& mesh, const Progress& progress) {
    for (glm::vec3& normal : mesh.normals) normal = unit_or_zero(normal);

    std::size_t bad = 0;
    bool is_complete = true;
    for (RawCorner& corner : mesh.corners) {
        if (corner.normal != kNoIndex && mesh.normals[corner.normal] == glm::vec3(0.0F)) {
            corner.normal = kNoIndex;
            ++bad;
        }
        is_complete = is_complete && corner.normal != kNoIndex;
    }
    if (!is_complete) NormalMaker(mesh).run(progress);
    return bad;
}

std::vector<std::uint32_t> first_equal_positions(const std::vector<glm::dvec3>& positions) {
    std::vector<std::uint32_t> table(std::bit_ceil(positions.size() * 3 / 2 + 1), kNoIndex);
    std::vector<std::uint32_t> first(positions.size());
    for (std::uint32_t i = 0; i < positions.size(); ++i) {
        std::uint64_t hash = 0;
        for (int axis = 0; axis < 3; ++axis) {
            const double value = positions[i][axis] + 0.0;  // adding 0 turns -0 into 0
            std::uint64_t bits = 0;
            std::memcpy(&bits, &value, sizeof bits);
            hash ^= bits;
            hash = (hash ^ (hash >> 32)) * 0x9e3779b97f4a7c15ULL;
            hash ^= hash >> 29;
        }
        std::size_t slot = hash & (table.size() - 1);
        while (table[slot] != kNoIndex && positions[table[slot]] != positions[i])
            slot = (slot + 1) & (table.size() - 1);
        if (table[slot] == kNoIndex) table[slot] = i;
        first[i] = table[slot];
    }
    return first;
}

}  // namespace ssao
