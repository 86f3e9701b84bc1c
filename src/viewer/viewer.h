#pragma once

#include "settings/settings.h"

namespace ssao {

/// Opens the window, and returns when the user closes it.
void run_viewer(const Settings& settings);

}  // namespace ssao
