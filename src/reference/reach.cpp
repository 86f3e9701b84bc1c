#include "reference/reach.h"

#include <algorithm>

#include "image/image.h"
#include "reference/basis.h"

namespace ssao {
namespace {

constexpr float kSteepestSlope = 30.0F;

/// Joins spans that overlap or lie less than `gap` apart.
std::vector<glm::vec2> merged_spans(std::vector<glm::vec2> spans, float gap) {
    std::sort(spans.begin(), spans.end(), [](glm::vec2 a, glm::vec2 b) { return a.x < b.x; });
    std::vector<glm::vec2> merged;
    for (const glm::vec2 span : spans) {
        if (merged.empty() || span.x > merged.back().y + gap) merged.push_back(span);
        merged.back().y = std::max(merged.back().y, span.y);
    }
    return merged;
}

}  // namespace

Reach trace_reach(const RayScene& scene, const Ray& axis, float radius) {
    const glm::mat3 basis = basis_about(axis.direction);
    const float cell = 2.0F * radius / Reach::kCells;

    // One ray goes through each corner of the cells.
    GreyImage corners(glm::ivec2(Reach::kCells + 1));
    std::vector<glm::vec2> spans;
    for (int y = 0; y <= Reach::kCells; ++y) {
        for (int x = 0; x <= Reach::kCells; ++x) {
            const glm::vec3 offset(cell * glm::vec2(x, y) - radius, 0.0F);
            if (glm::length(offset) > radius + 1.5F * cell) continue;
            const std::optional<RayHit> hit =
                scene.first_hit({axis.origin + basis * offset, axis.direction, axis.length});
            corners.at(x, y) = axis.length;
            if (!hit) continue;

            // Between the rays, a slanted surface lies nearer or farther by its slope.
            const float cosine =
                std::clamp(std::abs(glm::dot(hit->face_normal, axis.direction)), 1e-6F, 1.0F);
            const float slope = std::min(std::sqrt(1.0F - cosine * cosine) / cosine, kSteepestSlope);
            const float margin = cell * (0.5F + slope) + 2e-4F * hit->distance;
            corners.at(x, y) = hit->distance + margin;
            spans.emplace_back(std::max(hit->distance - 2.0F * margin, 0.0F), hit->distance + margin);
        }
    }

    Reach reach{.spans = merged_spans(std::move(spans), radius)};
    for (int y = 0; y < Reach::kCells; ++y)
        for (int x = 0; x < Reach::kCells; ++x)
            reach.distances[y * Reach::kCells + x] = std::max(
                {corners.at(x, y), corners.at(x + 1, y), corners.at(x, y + 1), corners.at(x + 1, y + 1)});
    return reach;
}

}  // namespace ssao
