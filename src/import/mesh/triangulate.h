#pragma once

#include <cstddef>
#include <cstdint>
#include <glm/vec3.hpp>
#include <optional>
#include <span>
#include <vector>

namespace ssao {

/// At right angles to a polygon, and twice its area long (Newell's method).
glm::dvec3 area_vector(std::span<const glm::dvec3> polygon);

/// Fills `triangles` with three corner numbers each: n - 2 triangles for n corners, wound like the polygon.
/// Returns false if the outline crosses itself so badly that part of it had to be filled blindly.
bool triangulate(std::span<const glm::dvec3> polygon, std::vector<std::uint32_t>& triangles);

/// Makes one polygon of an outline and the holes that follow it, by cutting a slit to each hole. The result
/// lists corners, counted through all the loops. Nothing if that would take too long or cannot be done.
std::optional<std::vector<std::size_t>> join_holes(const std::vector<std::vector<glm::dvec3>>& loops);

}  // namespace ssao
