
#include <algorithm>
#include <cstdint>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <numeric>

#include "import/mesh/triangulate.h"

namespace ssao {
namespace {

/// Steps for each corner. Each hole takes a few walks round the outline, so this is enough for a wall with a
/// thousand windows, and keeps the time linear.
constexpr std::int64_t kJoiningSteps = 20'000;

using CornerLoop = std::vector<std::size_t>;

/// Positive if a, b, c turn left.
double flat_turn(glm::dvec2 a, glm::dvec2 b, glm::dvec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Takes the holes from right to left, so that a slit to the right of one can meet only the outline so far
/// (Eberly, "Triangulation by Ear Clipping").
class HoleJoiner {
public:
    explicit HoleJoiner(const std::vector<std::vector<glm::dvec3>>& loops) {
        const glm::dvec3 normal = area_vector(loops[0]);
        const glm::dvec3 size = glm::abs(normal);
        const int facing = size.x > size.y && size.x > size.z ? 0 : size.y > size.z ? 1 : 2;
        for (const std::vector<glm::dvec3>& loop : loops) {
            CornerLoop corners(loop.size());
            std::iota(corners.begin(), corners.end(), points_.size());
            for (const glm::dvec3& corner : loop)
                points_.emplace_back(corner[(facing + 1) % 3],
                                     (normal[facing] < 0.0 ? -1.0 : 1.0) * corner[(facing + 2) % 3]);
            if (&loop == loops.data()) {
                outline_ = corners;
            } else if (loop.size() >= 3) {
                if (glm::dot(area_vector(loop), normal) > 0.0) std::reverse(corners.begin(), corners.end());
                const auto is_left_of = [&](std::size_t a, std::size_t b) {
                    return points_[a].x < points_[b].x;
                };
                std::rotate(corners.begin(), std::max_element(corners.begin(), corners.end(), is_left_of),
                            corners.end());
                holes_.push_back(corners);
            }
        }
        steps_left_ = kJoiningSteps * std::ssize(points_);
    }

    std::optional<CornerLoop> join() {
        std::stable_sort(holes_.begin(), holes_.end(), [&](const CornerLoop& a, const CornerLoop& b) {
            return points_[a[0]].x > points_[b[0]].x;
        });
        for (CornerLoop& hole : holes_) {
            const std::optional<std::size_t> place = nearest_in_sight(points_[hole[0]]);
            if (!place) return std::nullopt;
            hole.push_back(hole[0]);
            hole.push_back(outline_[*place]);
            outline_.insert(outline_.begin() + static_cast<std::ptrdiff_t>(*place) + 1, hole.begin(),
                            hole.end());
        }
        return outline_;
    }

private:
    glm::dvec2 at(std::size_t place) const { return points_[outline_[place % outline_.size()]]; }

    std::optional<std::size_t> nearest_in_sight(glm::dvec2 from) {
        std::vector<std::pair<double, std::size_t>> candidates;
        for (std::size_t place = 0; place < outline_.size(); ++place)
            if (at(place).x >= from.x && opens_toward(place, from))
                candidates.emplace_back(glm::distance(at(place), from), place);
        while (!candidates.empty() && (steps_left_ -= std::ssize(outline_)) > 0) {
            const auto nearest = std::min_element(candidates.begin(), candidates.end());
            if (!is_blocked(from, at(nearest->second))) return nearest->second;
            candidates.erase(nearest);
        }
        return std::nullopt;
    }

    /// Whether `point` is on the inner side of a corner. That tells the two ends of an earlier slit apart.
    bool opens_toward(std::size_t place, glm::dvec2 point) const {
        const glm::dvec2 before = at(place + outline_.size() - 1);
        const bool is_left_of_last = flat_turn(before, at(place), point) >= 0.0;
        const bool is_left_of_next = flat_turn(at(place), at(place + 1), point) >= 0.0;
        return flat_turn(before, at(place), at(place + 1)) > 0.0 ? is_left_of_last && is_left_of_next
                                                                 : is_left_of_last || is_left_of_next;
    }

    bool is_blocked(glm::dvec2 from, glm::dvec2 to) const {
        for (std::size_t place = 0; place < outline_.size(); ++place) {
            const glm::dvec2 a = at(place);
            const glm::dvec2 b = at(place + 1);
            if (a != to && b != to && flat_turn(from, to, a) * flat_turn(from, to, b) <= 0.0 &&
                flat_turn(a, b, from) * flat_turn(a, b, to) < 0.0)
                return true;
        }
        return false;
    }

    std::vector<glm::dvec2> points_;  // seen from the side where the outline runs anticlockwise
    CornerLoop outline_;
    std::vector<CornerLoop> holes_;  // clockwise, from their rightmost corners
    std::int64_t steps_left_ = 0;
};

}  // namespace

std::optional<std::vector<std::size_t>> join_holes(const std::vector<std::vector<glm::dvec3>>& loops) {
    if (loops.empty() || loops[0].size() < 3) return std::nullopt;
    return HoleJoiner(loops).join();
}

}  // namespace ssao
