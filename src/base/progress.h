#pragma once

#include <functional>
#include <string_view>

namespace ssao {

/// Long work calls this, on the thread that started it, with what it is doing and the share done (0 to 1).
/// The callee may throw Cancelled.
using Progress = std::function<void(std::string_view step, double done)>;

inline void ignore_progress(std::string_view /*step*/, double /*done*/) {}

}  // namespace ssao
