#include "scene/staging/framing.h"

#include <algorithm>

#include "scene/triangles.h"

namespace ssao {
namespace {

// All are shares of the whole scene's diagonal.
constexpr float kLargestSubject = 0.4F;
constexpr float kThickestSlab = 0.05F;  // a level surface higher up is a table's top
constexpr float kFlatness = 1e-4F;

struct Heights {
    float low;
    float high;
};

Heights heights_of(const Triangle& triangle, glm::vec3 up) {
    const auto [low, high] =
        std::minmax({glm::dot(triangle.a.position, up), glm::dot(triangle.b.position, up),
                     glm::dot(triangle.c.position, up)});
    return {low, high};
}

/// Going down from a little above the bottom, the height by which level triangles have covered half the plan.
std::optional<float> find_ground_level(const Scene& scene, const Bounds& whole, glm::vec3 up) {
    const float size = whole.diagonal();
    const float ceiling = glm::dot(whole.min, up) + kThickestSlab * size;
    std::vector<std::pair<float, double>> levels;  // height and area
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        const auto [low, high] = heights_of(triangle, up);
        if (high <= ceiling && high - low <= kFlatness * size)
            levels.emplace_back(high, glm::length(triangle.area_normal()));
    });
    std::sort(levels.rbegin(), levels.rend());

    const glm::dvec3 sides = whole.extent() * (1.0F - up) + up;
    double area = 0.0;
    for (const auto& [level, more] : levels)
        if ((area += more) > 0.5 * sides.x * sides.y * sides.z) return level;
    return std::nullopt;
}

}  // namespace

std::optional<Bounds> find_subject_on_ground(const Scene& scene, const Bounds& whole, glm::vec3 up) {
    const float size = whole.diagonal();
    if (glm::dot(whole.extent(), up) > (kLargestSubject + kThickestSlab) * size) return std::nullopt;
    const std::optional<float> ground = find_ground_level(scene, whole, up);
    if (!ground) return std::nullopt;

    std::optional<Bounds> subject;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        if (heights_of(triangle, up).high <= *ground + kFlatness * size) return;
        if (!subject) subject.emplace();
        for (const Vertex* corner : {&triangle.a, &triangle.b, &triangle.c}) subject->add(corner->position);
    });
    return subject && subject->diagonal() < kLargestSubject * size ? subject : std::nullopt;
}

}  // namespace ssao
