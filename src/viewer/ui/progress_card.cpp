#include "viewer/ui/progress_card.h"

#include <algorithm>

#include "viewer/ui/widgets.h"

namespace ssao::viewer {

Rect ProgressCard::draw() const {
    const float width = std::min(em(22), display_size().x - em(3));
    ImGui::SetNextWindowFocus();
    begin_card("progress", display_size() / 2.0F, glm::vec2(0.5F));
    ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + width);
    draw_text(step_);
    ImGui::PopTextWrapPos();
    ImGui::ProgressBar(static_cast<float>(done_), {width, em(0.5F)}, "");
    ImGui::Button("Cancel (Esc)");
    const Rect cancel{from_im(ImGui::GetItemRectMin()), from_im(ImGui::GetItemRectSize())};
    ImGui::End();
    return cancel;
}

}  // namespace ssao::viewer
