#include "scene/staging/probe_grid.h"

#include <cmath>

#include "scene/triangles.h"

namespace ssao {
namespace {

/// In cells: a little off the centre, so that no probe lies exactly on a symmetric model's edges, where
/// rounding would decide what it sees.
constexpr glm::vec3 kFirstProbe{0.5137F, 0.5071F, 0.4893F};
/// In cells: of two faces back to back, a probe sees the one that faces it.
constexpr float kFrontFaceLead = 1e-3F;
/// Bounds the time spent on a heap of huge triangles to about a second. Real scenes need under 1% of it.
constexpr std::int64_t kMostLineTests = 200'000'000;

float cross_2d(glm::vec2 a, glm::vec2 b) { return a.x * b.y - a.y * b.x; }

/// The unit normal on the side that the vertex normals are on, since mirroring a model reverses its winding.
glm::vec3 shaded_side_normal(const Triangle& triangle) {
    const glm::dvec3 area = triangle.area_normal();
    if (area == glm::dvec3(0.0)) return area;
    const glm::vec3 normal = glm::normalize(area);
    return glm::dot(normal, triangle.a.normal + triangle.b.normal + triangle.c.normal) < 0.0F ? -normal
                                                                                              : normal;
}

}  // namespace

ProbeGrid::ProbeGrid(const Scene& scene, const glm::mat3& axes, const Bounds& box)
    : axes_(axes),
      cell_size_(box.extent() / static_cast<float>(kSide)),
      first_probe_(box.min + kFirstProbe * cell_size_),
      sights_(std::size_t{6} * kSide * kSide * kSide),
      detail_(sights_.size() / 6) {
    std::int64_t line_tests = 0;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        const std::array corners{to_cells(triangle.a.position), to_cells(triangle.b.position),
                                 to_cells(triangle.c.position)};
        ++detail_[index(glm::clamp(glm::ivec3(corners[0] + 0.5F), 0, kSide - 1))];
        // The probes within the triangle's box. Adding 1 makes the conversion round down.
        const glm::ivec3 low =
            glm::max(glm::ivec3(glm::min(corners[0], glm::min(corners[1], corners[2])) + 1.0F), 0);
        const glm::ivec3 high =
            glm::min(glm::ivec3(glm::max(corners[0], glm::max(corners[1], corners[2])) + 1.0F), kSide);
        const glm::ivec3 span = glm::max(high - low, 0);
        for (int axis = 0; axis < 3; ++axis) {
            const int lines = span[(axis + 1) % 3] * span[(axis + 2) % 3];
            if (lines == 0 || line_tests > kMostLineTests) continue;
            line_tests += lines;
            rasterise(corners, low, high, axis, glm::dot(shaded_side_normal(triangle), axes_[axis]));
        }
    });
    for (int axis = 0; axis < 3; ++axis)
        for (const int sign : {-1, 1}) pass_sights_along(axis, sign);
}

double ProbeGrid::detail_in(const Bounds& box) const {
    const glm::ivec3 first = glm::max(glm::ceil(box.min), 0.0F);
    const glm::ivec3 last = glm::min(glm::floor(box.max), kSide - 1.0F);
    double sum = 0.0;
    for (glm::ivec3 probe = first; probe.z <= last.z; ++probe.z)
        for (probe.y = first.y; probe.y <= last.y; ++probe.y)
            for (probe.x = first.x; probe.x <= last.x; ++probe.x) sum += detail(probe);
    return sum;
}

void ProbeGrid::rasterise(const std::array<glm::vec3, 3>& corners, glm::ivec3 low, glm::ivec3 high, int axis,
                          float normal_along_axis) {
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    const glm::vec3 depths(corners[0][axis], corners[1][axis], corners[2][axis]);
    glm::ivec3 line(0);
    for (line[v] = low[v]; line[v] < high[v]; ++line[v]) {
        for (line[u] = low[u]; line[u] < high[u]; ++line[u]) {
            const auto offset = [&](int i) {
                return glm::vec2(corners[i][u], corners[i][v]) - glm::vec2(line[u], line[v]);
            };
            glm::vec3 weights(cross_2d(offset(1), offset(2)), cross_2d(offset(2), offset(0)),
                              cross_2d(offset(0), offset(1)));
            const float total = weights.x + weights.y + weights.z;
            if (total == 0.0F) continue;
            weights /= total;
            if (weights.x >= 0.0F && weights.y >= 0.0F && weights.z >= 0.0F)
                record_crossing(line, axis, glm::dot(weights, depths), normal_along_axis);
        }
    }
}

/// Tells only the probes on either side; pass_sights_along tells the rest.
void ProbeGrid::record_crossing(glm::ivec3 line, int axis, float depth, float normal_along_axis) {
    for (const int sign : {-1, 1}) {
        glm::ivec3 probe = line;
        probe[axis] = static_cast<int>(std::floor(depth)) + (sign > 0 ? 0 : 1);
        if (probe[axis] < 0 || probe[axis] >= kSide) continue;
        const float facing = sign > 0 ? -normal_along_axis : normal_along_axis;
        const float distance =
            std::abs(depth - static_cast<float>(probe[axis])) + (facing > 0.0F ? 0.0F : kFrontFaceLead);
        Sight& nearest = sights_[slot(probe, axis, sign)];
        if (distance < nearest.distance) nearest = {distance, facing};
    }
}

/// A probe with nothing before its neighbour sees what the neighbour sees.
void ProbeGrid::pass_sights_along(int axis, int sign) {
    glm::ivec3 ahead(0);
    ahead[axis] = 1;
    const auto stride = sign * static_cast<std::ptrdiff_t>(slot(ahead, 0, -1));
    glm::ivec3 last = (sign > 0 ? kSide - 1 : 0) * ahead;
    for (int line = 0; line < kSide * kSide; ++line) {
        last[axis == 0 ? 1 : 0] = line % kSide;
        last[axis == 2 ? 1 : 2] = line / kSide;
        Sight* neighbor = &sights_[slot(last, axis, sign)];
        for (int step = 1; step < kSide; ++step, neighbor -= stride) {
            Sight& own = *(neighbor - stride);
            if (std::isinf(own.distance)) own = {neighbor->distance + 1.0F, neighbor->facing};
        }
    }
}

}  // namespace ssao
