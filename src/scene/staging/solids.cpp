#include "scene/staging/solids.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <numeric>
#include <span>

#include "scene/triangles.h"

namespace ssao {
namespace {

/// Where more triangles than this meet, they count as open, which bounds the search.
constexpr std::size_t kMostAtOneEdge = 16;

bool can_hide_its_back(const Material& material) {
    return !material.is_one_sided && !material.is_clear && !material.mask;
}

/// A number for each vertex, the same for those that differ only in normal, texture or colour.
std::vector<std::uint32_t> weld(std::span<const Vertex> vertices) {
    // The library takes them in threes, and compares bytes: adding 0 turns -0 into 0.
    std::vector<glm::vec3> positions((vertices.size() + 2) / 3 * 3, glm::vec3(0.0F));
    for (std::size_t i = 0; i < vertices.size(); ++i) positions[i] = vertices[i].position + 0.0F;
    std::vector<std::uint32_t> points(positions.size());
    meshopt_generateVertexRemap(points.data(), nullptr, points.size(), positions.data(), positions.size(),
                                sizeof(glm::vec3));
    return points;
}

/// Calls `visit(number, from, to)` for the three edges of each triangle that could be part of a solid.
template <class Visit>
void for_each_edge(const Scene& scene, std::span<const std::uint32_t> points, const Visit& visit) {
    std::uint32_t number = 0;
    for (const Part& part : scene.parts) {
        const bool is_candidate = can_hide_its_back(part.material);
        for (std::size_t i = 0; i < part.indices.size(); i += 3, ++number) {
            const std::uint32_t a = points[part.indices[i]];
            const std::uint32_t b = points[part.indices[i + 1]];
            const std::uint32_t c = points[part.indices[i + 2]];
            if (!is_candidate || a == b || b == c || c == a) continue;
            visit(number, a, b);
            visit(number, b, c);
            visit(number, c, a);
        }
    }
}

struct Edge {
    std::uint32_t to;
    std::uint32_t triangle;
};
using Edges = std::span<const Edge>;

/// Finds triangles by their edges.
class EdgeTable {
public:
    EdgeTable(const Scene& scene, std::span<const std::uint32_t> points) : starts_(points.size() + 1, 0) {
        for_each_edge(scene, points, [&](auto, std::uint32_t from, auto) { ++starts_[from]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        edges_.resize(starts_.back());
        for_each_edge(scene, points, [&](std::uint32_t triangle, std::uint32_t from, std::uint32_t to) {
            edges_[--starts_[from]] = {to, triangle};
        });
        for (std::size_t from = 0; from < points.size(); ++from)
            std::sort(edges_.data() + starts_[from], edges_.data() + starts_[from + 1], ends_sooner);
    }

    Edges between(std::uint32_t from, std::uint32_t to) const {
        const auto [first, last] = std::equal_range(
            edges_.data() + starts_[from], edges_.data() + starts_[from + 1], Edge{to, 0}, ends_sooner);
        return {first, last};
    }

private:
    static constexpr auto ends_sooner = [](const Edge& a, const Edge& b) { return a.to < b.to; };

    std::vector<std::uint32_t> starts_;  // in edges_, of those that leave each point
    std::vector<Edge> edges_;
};

/// Triangles joined by their edges. Each surface goes by the number of its first triangle.
class Surfaces {
public:
    explicit Surfaces(std::size_t triangles) : earlier_(triangles) {
        std::iota(earlier_.begin(), earlier_.end(), 0U);
    }

    std::uint32_t of(std::uint32_t triangle) {
        while (earlier_[triangle] != triangle) {
            earlier_[triangle] = earlier_[earlier_[triangle]];
            triangle = earlier_[triangle];
        }
        return triangle;
    }
    void join(std::uint32_t a, std::uint32_t b) {
        a = of(a);
        b = of(b);
        earlier_[std::max(a, b)] = std::min(a, b);
    }

private:
    std::vector<std::uint32_t> earlier_;
};

/// Gives each closed surface a number and empty bounds, whichever way it faces.
Solids find_closed_surfaces(const Scene& scene, std::size_t triangles) {
    const std::vector<std::uint32_t> points = weld(scene.vertices);
    const EdgeTable edges(scene, points);
    Surfaces surfaces(triangles);
    std::vector<std::uint8_t> paired_edges(triangles, 0);
    for_each_edge(scene, points, [&](std::uint32_t triangle, std::uint32_t from, std::uint32_t to) {
        if (from > to) return;  // the other of the pair counts for both
        const Edges back = edges.between(to, from);
        if (back.size() != 1 || edges.between(from, to).size() != 1) return;
        surfaces.join(triangle, back.front().triangle);
        ++paired_edges[triangle];
        ++paired_edges[back.front().triangle];
    });

    // More than two triangles meet where a surface touches itself or another. Each must balance by itself.
    std::vector<bool> is_open(triangles, false);
    for_each_edge(scene, points, [&](std::uint32_t triangle, std::uint32_t from, std::uint32_t to) {
        const std::uint32_t surface = surfaces.of(triangle);
        if (paired_edges[triangle] == 3 || is_open[surface]) return;
        const auto own_in = [&](Edges all) {
            return std::count_if(all.begin(), all.end(),
                                 [&](const Edge& edge) { return surfaces.of(edge.triangle) == surface; });
        };
        const Edges forth = edges.between(from, to);
        const Edges back = edges.between(to, from);
        is_open[surface] = forth.size() + back.size() > kMostAtOneEdge || own_in(forth) != own_in(back);
    });

    Solids closed{.of_triangle = std::vector(triangles, Solids::kNone)};
    for (std::uint32_t i = 0; i < triangles; ++i) {
        const std::uint32_t first = surfaces.of(i);
        if (is_open[first] || paired_edges[i] == 0) continue;  // or it was left out
        if (first == i) closed.bounds.emplace_back();
        closed.of_triangle[i] =
            first == i ? static_cast<std::uint32_t>(closed.bounds.size() - 1) : closed.of_triangle[first];
    }
    return closed;
}

}  // namespace

Solids find_solids(const Scene& scene) {
    const std::size_t triangles = triangle_count(scene);
    const auto is_candidate = [](const Part& part) { return can_hide_its_back(part.material); };
    if (std::none_of(scene.parts.begin(), scene.parts.end(), is_candidate))
        return {.of_triangle = std::vector(triangles, Solids::kNone)};

    // A closed surface faces outward if its volume is positive. Measuring from a corner keeps that precise.
    Solids solids = find_closed_surfaces(scene, triangles);
    std::vector<double> volumes(solids.bounds.size(), 0.0);
    std::vector<glm::dvec3> corners;
    std::size_t number = 0;
    for_each_triangle(scene, [&](const Triangle& triangle, const Material& /*material*/) {
        const std::uint32_t solid = solids.of_triangle[number++];
        if (solid == Solids::kNone) return;
        if (solid == corners.size()) corners.emplace_back(triangle.a.position);
        volumes[solid] += glm::dot(triangle.area_normal(), glm::dvec3(triangle.a.position) - corners[solid]);
        for (const Vertex* vertex : {&triangle.a, &triangle.b, &triangle.c})
            solids.bounds[solid].add(vertex->position);
    });
    for (std::uint32_t& solid : solids.of_triangle)
        if (solid != Solids::kNone && volumes[solid] <= 0.0) solid = Solids::kNone;
    return solids;
}

}  // namespace ssao
