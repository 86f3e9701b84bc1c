#pragma once

#include <span>

#include "viewer/state/canvas.h"

namespace ssao::viewer {

void draw_strips(const Canvas& canvas);

/// What goes over the strips: the split line, labels, the colour key and captions. `labels`, if there are
/// any, replace those of sides A and B.
void draw_annotations(const Canvas& canvas, const Settings& settings, const Activity& activity,
                      std::span<const std::string_view> labels);

}  // namespace ssao::viewer
