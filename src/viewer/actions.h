#pragma once

#include "viewer/workbench.h"

// What the panel's buttons and the keys have in common. Each may be called within a frame.
namespace ssao::viewer {

void show_open_dialog(Workbench& bench);
void open_file(Workbench& bench, const fs::path& path);
/// Says what the loader had to say about the scene, if anything.
void report_warnings(Workbench& bench);

// These save under a new name in the screenshot folder.
void save_screenshot(Workbench& bench);
void save_settings(Workbench& bench);
/// `values`, separated by commas, are for the option that the bench's sweep names.
void save_sweep(Workbench& bench, const std::string& values);

void copy_command_line(Workbench& bench);

/// Picks the tool, or puts it down if it is in hand.
void toggle_tool(Workbench& bench, Tool tool);
/// Uses the tool in hand on a point of the window.
void use_tool(Workbench& bench, glm::vec2 point);

}  // namespace ssao::viewer
