#pragma once

#include <string>

#include "viewer/state/switches.h"
#include "viewer/tools/check/shader_section.h"
#include "viewer/tools/toolbox.h"

namespace ssao::viewer {

/// The column at the left of the picture: sections that scroll, above the AO time and a row of buttons.
class Panel {
public:
    /// Returns whether it shows scores, which must then be measured.
    bool draw(const Draft& draft, const std::string& shader_error, const Canvas& canvas, const Toolbox& tools,
              Switches& switches);

    /// In whole pixels. A tool that has all of the panel shows it even while it is hidden.
    static int width(const Toolbox& tools, const Switches& switches);

private:
    bool draw_sections(const Draft& draft, const Canvas& canvas, const Toolbox& tools, Switches& switches);
    void draw_tools(const Draft& draft, const Toolbox& tools, Switches& switches);
    void draw_tool_section(const Draft& draft, Tool* tool);

    std::string bookmark_name_;
    ShaderSection shader_section_;

    // As in the last frame.

    const Tool* shown_tool_ = nullptr;
    float tool_height_ = 0.0F;
    bool has_clicked_compare_ = false;
    bool tool_led_ = false;
};

}  // namespace ssao::viewer
