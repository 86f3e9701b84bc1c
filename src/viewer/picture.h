#pragma once

#include "viewer/workbench.h"

namespace ssao::viewer {

/// The canvas, with its labels, split line, legend and the tracer's progress.
/// `left` is where the room beside the panel begins.
void draw_picture(const Workbench& bench, float left);

}  // namespace ssao::viewer
