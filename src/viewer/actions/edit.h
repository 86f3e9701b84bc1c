#pragma once

#include "viewer/workspace.h"

namespace ssao::viewer {

Task<> undo(Workspace& workspace);
Task<> redo(Workspace& workspace);

/// Picks the tool up, or puts it down if it is in hand.
Task<> toggle_tool(Workspace& workspace, Tool& tool);
Task<> put_down_tool(Workspace& workspace);
void click_with_tool(Workspace& workspace, glm::vec2 point);
/// Closes one thing, the topmost.
Task<> back_out(Workspace& workspace);

/// Brings the canvas up to date at full size, for work that reads from it.
void draw_at_rest(Workspace& workspace);

}  // namespace ssao::viewer
