#pragma once

#include <functional>

#include "base/task.h"

namespace ssao {

/// Runs `work`, which cannot pause, on another thread, and passes its reports on to `progress` on this one.
/// If the task is cancelled, the work's next report throws Cancelled.
Task<> in_background(std::function<void(const Progress&)> work, Progress progress);

}  // namespace ssao
