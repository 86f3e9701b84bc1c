#pragma once

#include "settings/settings.h"

namespace ssao {

/// A size that the user asked for is exact. The default one grows with the display's scale.
enum class WindowSize { Exact, FollowsDisplay };

/// Opens the window, and returns when the user closes it.
void run_viewer(const Settings& settings, WindowSize sizing);

}  // namespace ssao
