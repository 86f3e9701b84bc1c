#pragma once

#include <string>

#include "viewer/tools/paint/brush.h"
#include "viewer/tools/tool.h"

namespace ssao::viewer {

class PaintTool : public Tool {
public:
    ToolLabel label() const override;
    void draw_section(const Draft& draft) override;
    void pick_up(const Draft& draft) override;
    void click(const Draft& draft, Canvas& canvas, glm::vec2 point) override;
    bool takes_clicks() const override { return true; }

private:
    Brush brush_;
    std::string scene_;  // that the brush was last used in
};

}  // namespace ssao::viewer
