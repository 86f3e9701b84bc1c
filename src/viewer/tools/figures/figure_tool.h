#pragma once

#include <optional>
#include <string>

#include "viewer/tools/figures/figure_card.h"
#include "viewer/tools/figures/sweep.h"
#include "viewer/tools/tool.h"

namespace ssao::viewer {

/// Saves a labelled row of pictures, as `compare` does, or a chart, as `bench` does, and shows it.
class FigureTool : public Tool {
public:
    ToolLabel label() const override;
    void draw_section(const Draft& draft) override;
    void draw_overlay(const Draft& draft, const Canvas& canvas, float left) override;
    bool press(const Draft& draft, KeyPress key) override;
    void drag(const Canvas& canvas, glm::vec2 from, glm::vec2 to, bool has_ended) override;

    void put_down(const Draft& draft) override;
    bool takes_drags() const override { return awaits_drag_; }

private:
    void draw_inset_row(const Draft& draft);
    void close_card(const Draft& draft);
    Task<> save_figure(Workspace& workspace, glm::ivec2 room);
    Task<> save_chart(Workspace& workspace, glm::ivec2 room);

    Sweep sweep_;
    bool awaits_drag_ = false;
    FigureCard card_;
    float left_ = 0.0F;  // where the room beside the panel begins
};

}  // namespace ssao::viewer
