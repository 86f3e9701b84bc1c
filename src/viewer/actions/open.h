#pragma once

#include "viewer/workspace.h"

namespace ssao::viewer {

void show_open_dialog(Workspace& workspace);
/// A model, a settings file, a screenshot, a shader, or the name of a built-in scene.
Task<> open_file(Workspace& workspace, fs::path path);
/// Loads what the window was started with, and shows its warnings.
Task<> open_first(Workspace& workspace);
void reload_shader(Workspace& workspace);

}  // namespace ssao::viewer
