#include "viewer/tools/toolbox.h"

#include <utility>

#include "viewer/tools/figures/figure_tool.h"
#include "viewer/tools/inspect/inspect_tool.h"
#include "viewer/tools/motion/play_tool.h"
#include "viewer/tools/paint/paint_tool.h"
#include "viewer/tools/tour/tour_tool.h"

namespace ssao::viewer {

Toolbox::Toolbox() {
    tools_.push_back(std::make_unique<TourTool>());
    tools_.push_back(std::make_unique<InspectTool>());
    tools_.push_back(std::make_unique<PaintTool>());
    tools_.push_back(std::make_unique<FigureTool>());
    tools_.push_back(std::make_unique<PlayTool>());
}

void Toolbox::pick_up(Tool& tool, const Draft& draft) {
    tool.pick_up(draft);
    in_hand_ = &tool;
}

void Toolbox::put_down(const Draft& draft) {
    if (Tool* tool = std::exchange(in_hand_, nullptr)) tool->put_down(draft);
}

}  // namespace ssao::viewer
