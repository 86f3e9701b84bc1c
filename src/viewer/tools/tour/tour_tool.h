#pragma once

#include "viewer/tools/inspect/section_card.h"
#include "viewer/tools/tool.h"
#include "viewer/tools/tour/tour_steps.h"

namespace ssao::viewer {

/// Walks through SSAO in close views of the built-in room, and then puts the user's settings back.
class TourTool : public Tool {
public:
    ToolLabel label() const override;
    void draw_section(const Draft& draft) override;
    void draw_overlay(const Draft& draft, const Canvas& canvas, float left) override;
    bool press(const Draft& draft, KeyPress key) override;

    void pick_up(const Draft& draft) override;
    void put_down(const Draft& draft) override;
    void click(const Draft& draft, Canvas& canvas, glm::vec2 point) override;
    void follow(const Draft& draft, Canvas& canvas) override;

    bool takes_clicks() const override { return step().diagram.has_value(); }
    bool reads_pixels() const override { return takes_clicks(); }
    PanelUse panel_use() const override { return PanelUse::Whole; }
    bool borrows_settings() const override { return true; }
    std::span<const std::string_view> side_labels() const override { return step().labels; }
    std::optional<glm::vec3> pivot() const override;

private:
    const TourStep& step() const { return tour_steps()[index_]; }
    /// Past the last step, the tour ends.
    Task<> show_step(Workspace& workspace, int index);
    void post_move(const Draft& draft, int by);
    void square_cut();
    void draw_lesson(const Draft& draft);
    void draw_buttons(const Draft& draft);

    Settings own_;
    int index_ = 0;
    Inspector inspector_;
    SectionCard card_;
};

/// The card that offers the tour at the first start. Returns false once it has been answered.
bool draw_tour_offer(const Draft& draft, Tool& tour, float left);

}  // namespace ssao::viewer
