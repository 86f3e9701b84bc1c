#include "viewer/ui/notice.h"

#include <algorithm>
#include <iostream>

#include "viewer/platform/window.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {

void Notice::tell(const std::string& text, bool has_warning) {
    dismiss();
    has_button_ = has_warning;
    text_ = text;
    ends_at_ = now() + std::max(7.0, static_cast<double>(text.size()) / 15.0);
}

void Notice::fail(const std::string& text) {
    std::cerr << "error: " << text << '\n';
    dismiss();
    text_ = text;
    is_failure_ = has_button_ = true;
}

void Notice::dismiss() { *this = {}; }

void Notice::draw(float left) {
    if (now() >= ends_at_) dismiss();
    if (text_.empty()) return;

    const glm::vec2 room(std::max(display_size().x - left, em(12)), display_size().y);
    ImGui::PushStyleColor(ImGuiCol_WindowBg, is_failure_ ? kErrorPlateColor : kPlateColor);
    ImGui::SetNextWindowSizeConstraints({0.0F, 0.0F}, {room.x, room.y / 2.0F});
    // News lets clicks through to the scene.
    begin_card("notice", {display_size().x - room.x / 2.0F, room.y - em(4.5F)}, {0.5F, 1.0F},
               ImGuiWindowFlags_NoFocusOnAppearing | (has_button_ ? 0 : ImGuiWindowFlags_NoInputs));
    ImGui::PushTextWrapPos(std::min(room.x - em(3), em(46)));
    draw_text(text_);
    ImGui::PopTextWrapPos();
    if (has_button_ && ImGui::Button("Dismiss")) dismiss();
    ImGui::End();
    ImGui::PopStyleColor();
}

}  // namespace ssao::viewer
