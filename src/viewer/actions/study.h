#pragma once

#include "viewer/workspace.h"

// What the commands do, for the view in the window.

namespace ssao::viewer {

// These save under a new name in the screenshot folder, and say where.
Task<> save_screenshot(Workspace& workspace);
void save_settings(Workspace& workspace);
Task<> save_report(Workspace& workspace);
/// `write` gets what is on screen at the size for saving, and a studio that has it loaded.
using Writer = std::function<Task<>(Studio& studio, const Setup& setup, const fs::path& path)>;
Task<> save(Workspace& workspace, std::string suffix, std::string extension, Writer write);

void copy_command_line(Workspace& workspace);
/// Fits the method's parameters to the reference.
Task<> tune_method(Workspace& workspace);

}  // namespace ssao::viewer
