#include "scene/staging/framing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "scene/bounds.h"

namespace ssao {
namespace {

/// The share of the picture's width or height that a model may fill: its box, and its outline, which leaves
/// room for the shadow at its foot.
constexpr float kBoxFill = 0.94F;
constexpr float kOutlineFill = 0.88F;

/// A three-quarter view from a little above, turned further for a model that shows little from the front.
glm::vec3 toward_home_eye(const Stage& stage) {
    const glm::mat3 axes = upright_axes(stage.up);
    const glm::vec3 extent = glm::abs(stage.model_bounds.extent() * axes);
    const bool is_low = extent.y < 0.15F * std::min(extent.x, extent.z);
    const bool is_edge_on = extent.x < 0.3F * std::min(extent.y, extent.z);
    const float elevation = glm::radians(is_low ? 40.0F : 16.0F);
    const float azimuth = glm::radians(is_edge_on ? 60.0F : 28.0F);
    return axes * glm::vec3(std::cos(elevation) * std::sin(azimuth), std::sin(elevation),
                            std::cos(elevation) * std::cos(azimuth));
}

/// Columns: right, up, and back toward the eye.
glm::mat3 home_axes(const Stage& stage) {
    const glm::vec3 back = toward_home_eye(stage);
    const glm::vec3 right = glm::normalize(glm::cross(stage.up, back));
    return {right, glm::cross(back, right), back};
}

/// `slope` is how far the picture's edges lie from its middle, at depth 1.
Viewpoint framing_box(const Stage& stage, glm::vec2 slope) {
    const glm::mat3 axes = home_axes(stage);
    const glm::vec3 center = stage.model_bounds.center();
    float distance = 0.6F * size_of(stage.model_bounds);  // outside the box, however wide the lens
    for (int i = 0; i < 8; ++i) {
        const glm::vec3 corner = (stage.model_bounds.corner(i) - center) * axes;
        const glm::vec2 needed = corner.z + glm::abs(glm::vec2(corner)) / slope;
        distance = std::max({distance, needed.x, needed.y});
    }
    return {center + distance * axes[2], center};
}

Viewpoint framing_outline(const Stage& stage, glm::vec2 slope) {
    const glm::mat3 axes = home_axes(stage);
    const glm::vec3 center = stage.model_bounds.center();
    // Slide the four sides of the view inward until each touches the model.
    glm::vec2 high(std::numeric_limits<float>::lowest());
    glm::vec2 low(std::numeric_limits<float>::max());
    for (const glm::vec3 point : stage.outline) {
        const glm::vec3 seen = (point - center) * axes;
        high = glm::max(high, glm::vec2(seen) + slope * seen.z);
        low = glm::min(low, glm::vec2(seen) - slope * seen.z);
    }
    const glm::vec2 needed = 0.5F * (high - low) / slope;
    const float distance = std::max({0.6F * size_of(stage.model_bounds), needed.x, needed.y});
    const glm::vec3 target = center + axes * glm::vec3(0.5F * (high + low), 0.0F);
    return {target + distance * axes[2], target};
}

}  // namespace

std::vector<glm::vec3> find_outline(const Stage& stage) {
    constexpr int kSlices = 64;
    struct Extreme {
        float reach = std::numeric_limits<float>::lowest();
        const Vertex* vertex = nullptr;
    };
    const Bounds& box = stage.model_bounds;
    const glm::mat3 axes = home_axes(stage);
    const float size = size_of(box);

    std::vector<std::array<Extreme, 4>> slices(kSlices);
    for (const Vertex& vertex : stage.scene.vertices) {
        if (!box.contains(vertex.position)) continue;
        const glm::vec3 seen = (vertex.position - box.center()) * axes / size;
        std::array<Extreme, 4>& slice =
            slices[std::clamp(static_cast<int>((seen.z + 0.5F) * kSlices), 0, kSlices - 1)];
        const std::array reaches = {seen.x, -seen.x, seen.y, -seen.y};
        for (std::size_t side = 0; side < reaches.size(); ++side)
            if (reaches[side] > slice[side].reach) slice[side] = {reaches[side], &vertex};
    }
    std::vector<glm::vec3> outline;
    for (const std::array<Extreme, 4>& slice : slices)
        for (const Extreme& extreme : slice)
            if (extreme.vertex != nullptr) outline.push_back(extreme.vertex->position);
    return outline;
}

Viewpoint home_viewpoint(const Stage& stage, float fov, float aspect) {
    if (stage.inside) return *stage.inside;
    const float fill = stage.outline.empty() ? kBoxFill : kOutlineFill;
    const glm::vec2 slope = fill * std::tan(glm::radians(fov) / 2.0F) * glm::vec2(aspect, 1.0F);
    return stage.outline.empty() ? framing_box(stage, slope) : framing_outline(stage, slope);
}

}  // namespace ssao
