#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "gl/texture.h"
#include "viewer/ui/theme.h"

// The few kinds of control that the interface is built from.
namespace ssao::viewer {

/// Seconds for which the pointer must stay on a control before its tooltip shows.
constexpr double kTooltipDelay = 0.45;

/// Begins a window without a title that fits its contents. The point `pivot` of it, from 0 to 1, is at `at`.
void begin_card(const char* id, glm::vec2 at, glm::vec2 pivot, ImGuiWindowFlags flags = 0);
glm::vec2 display_size();
/// Where to centre a card: in the room to the right of `left`, or as near as its width allows.
glm::vec2 middle_of_room(float left, float card_width);

/// For the last control.
void tooltip(const std::string& text);
void draw_text(const std::string& text);
/// Dim and wrapped.
void hint(const std::string& text, ImU32 color = kDimTextColor);
void divider();
/// A dim name, with its value at the right edge.
void readout(const std::string& name, const std::string& value, const std::string& help = {});

/// Starts a row with its name, and returns the width that is left for its control and sets it for ImGui's.
float row_label(const std::string& name, const std::string& help);
void checkbox_row(const std::string& name, bool& is_on, const std::string& help);
/// A row whose control has no effect at present. `note` stands in its place.
void idle_row(const std::string& name, const std::string& note, const std::string& help);
/// Puts the next control on the same line, where the controls of rows begin.
void continue_in_control_column();
/// Ends a row. It is only there while there is something to reset.
bool reset_button(bool is_changed, const std::string& help);

/// `place` is from 0 to 1. Returns whether it was moved.
bool slider(double& place, const std::string& text, float width);
bool begin_combo(const std::string& shown);
void end_combo();
/// In place of ImGui::EndPopup, which would leave it open on Escape.
void end_popup();
bool is_popup_open();
/// Returns whether Enter was pressed.
bool text_field(std::string& text, const char* placeholder = "");

/// The first of `remaining` buttons that share the rest of the line equally.
bool button(const char* label, const std::string& help, int remaining = 1, bool is_on = false);

struct ChainLink {
    const char* label;
    std::string help;
    bool is_on = false;
};
/// A line of buttons with an arrow from each to the next. Returns the one that was clicked.
std::optional<std::size_t> button_chain(std::span<const ChainLink> links);

/// Fills the window, less `footer` at its bottom, with `contents`, which scroll if they are higher.
void scrolling(const char* id, float footer, const std::function<void()>& contents);
/// Scrolls the window down as far as it takes to show all that is above the cursor.
void scroll_into_view();

/// A heading that shows `contents` when it is open. `note` stands at its right. Returns whether it is open.
bool fold(const std::string& title, const std::function<void()>& contents, const std::string& note = {});

/// Shows the part of a texture between two points, each from 0 to 1 from the top left. It is not filtered.
void add_texture(ImDrawList& list, const gl::Texture& texture, glm::vec2 min, glm::vec2 max,
                 glm::vec2 from = glm::vec2(0.0F), glm::vec2 to = glm::vec2(1.0F));

/// What shows through a transparent picture.
void add_checkerboard(ImDrawList& list, glm::vec2 min, glm::vec2 max);

}  // namespace ssao::viewer
