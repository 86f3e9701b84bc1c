#pragma once

#include "study/explain/diagram.h"
#include "viewer/tools/inspect/inspector.h"
#include "viewer/ui/theme.h"

namespace ssao::viewer {

inline ImU32 packed_color(Color color) { return IM_COL32(color.r, color.g, color.b, color.a); }

/// As the cross-section draws it.
void add_sample_mark(ImDrawList& list, glm::vec2 at, SampleState state, float radius);

/// Two unit vectors along the surface at the inspected point, and its normal.
glm::mat3 surface_frame(const Inspection& inspection);

/// The pick's hemisphere, samples and cut, over the picture.
void draw_kernel_in_scene(const Pick& pick, const Canvas& canvas, DiagramDetail detail);

}  // namespace ssao::viewer
