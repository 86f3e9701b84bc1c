#pragma once

#include <functional>

#include "study/motion/camera_move.h"
#include "study/studio.h"

namespace ssao {

/// Draws one frame, by giving `setup` and `sequence` to capture() or the like.
using FrameTaker = std::function<Task<>(int frame, const Setup& setup, Sequence sequence)>;

/// Takes the frames of a move in order, and reports the progress of the whole. With `temporal`, the
/// camera first stands at the start until history has filled, so that the first frames are like the rest.
Task<> film(Studio& studio, const Setup& setup, const CameraMove& move, int frames, const FrameTaker& take);

}  // namespace ssao
