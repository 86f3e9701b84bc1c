#pragma once

#include <optional>

#include "study/frame/renderer.h"

namespace ssao {

/// A pixel of `area` that makes a clear example: partly occluded by something real, in plain surroundings,
/// and near enough for its kernel to be large. The renderer has drawn `setup`. Nothing if the area is all
/// background.
std::optional<glm::ivec2> telling_pixel(Renderer& renderer, const Setup& setup, Rect area);

}  // namespace ssao
