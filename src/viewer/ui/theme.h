#pragma once

#include <imgui.h>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

// Colours, the font, and the units that the interface is laid out in.
namespace ssao::viewer {

constexpr glm::vec3 kWindowColor(0.07F, 0.075F, 0.09F);
constexpr ImU32 kPlateColor = IM_COL32(22, 24, 29, 255);
constexpr ImU32 kTextColor = IM_COL32(232, 234, 238, 255);
constexpr ImU32 kDimTextColor = IM_COL32(188, 194, 205, 255);  // a projector washes out anything dimmer
constexpr ImU32 kAccentColor = IM_COL32(52, 108, 184, 255);
constexpr ImU32 kBrightAccentColor = IM_COL32(112, 172, 255, 255);
constexpr ImU32 kWarningColor = IM_COL32(255, 196, 110, 255);
constexpr ImU32 kErrorPlateColor = IM_COL32(116, 32, 36, 245);

/// Sets the style and loads the font. Not to be called within a frame.
void apply_theme(float scale);

/// Whole pixels for a length in lines of text, so that layouts follow the display's scale.
float em(float lines);

inline ImVec2 im(glm::vec2 point) { return {point.x, point.y}; }
inline glm::vec2 from_im(ImVec2 point) { return {point.x, point.y}; }
inline ImU32 im_color(glm::vec3 color) {
    return ImGui::ColorConvertFloat4ToU32({color.r, color.g, color.b, 1.0F});
}

}  // namespace ssao::viewer
