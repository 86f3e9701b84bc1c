#pragma once

#include "viewer/workbench.h"

namespace ssao::viewer {

void run_shortcut(Workbench& bench, KeyPress press);

/// The card that lists the keys and what the mouse does.
void draw_key_list(Workbench& bench);

}  // namespace ssao::viewer
