#pragma once

#include "viewer/tools/inspect/noise_preview.h"
#include "viewer/tools/inspect/section_card.h"
#include "viewer/tools/tool.h"

namespace ssao::viewer {

class InspectTool : public Tool {
public:
    ToolLabel label() const override;
    void draw_section(const Draft& draft) override;
    void draw_overlay(const Draft& draft, const Canvas& canvas, float left) override;

    void pick_up(const Draft& draft) override;
    void put_down(const Draft& draft) override;
    void click(const Draft& draft, Canvas& canvas, glm::vec2 point) override;
    void follow(const Draft& draft, Canvas& canvas) override;
    /// The `explain` figure of the pick, from where the camera was when it was picked.
    Task<> save_beside(std::vector<fs::path>& saved, Studio& studio, const Setup& setup) override;

    bool takes_clicks() const override { return true; }
    bool reads_pixels() const override { return true; }
    PanelUse panel_use() const override { return PanelUse::Wide; }
    std::optional<glm::vec3> pivot() const override;

private:
    Inspector inspector_;
    SectionCard card_;
    NoisePreview noise_;
};

}  // namespace ssao::viewer
