#include "viewer/ui/widgets.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <glm/common.hpp>
#include <limits>

namespace ssao::viewer {
namespace {

constexpr float kLabelEms = 6.6F;
constexpr float kResetEms = 1.1F;

glm::vec2 item_min() { return from_im(ImGui::GetItemRectMin()); }
glm::vec2 item_max() { return from_im(ImGui::GetItemRectMax()); }
glm::vec2 size_of_text(const std::string& text) { return from_im(ImGui::CalcTextSize(text.c_str())); }

/// ImGui 1.86 has no delay of its own. A control is known by where it is. One that has been pressed needs no
/// explaining, and its tooltip would hide what it did.
bool has_lingered() {
    static glm::vec2 control(0.0F);
    static int last_frame = 0;
    static double since = 0.0;
    if (control != item_min() || ImGui::GetFrameCount() > last_frame + 1) since = ImGui::GetTime();
    if (ImGui::IsAnyMouseDown()) since = std::numeric_limits<double>::infinity();
    control = item_min();
    last_frame = ImGui::GetFrameCount();
    return ImGui::GetTime() - since >= kTooltipDelay;
}

void add_chevron(ImDrawList& list, glm::vec2 center, bool points_down) {
    const glm::vec2 tip = ImGui::GetFontSize() * (points_down ? glm::vec2(0, 0.12F) : glm::vec2(0.12F, 0));
    const glm::vec2 arm(2.0F * tip.y, 2.0F * tip.x);
    for (const glm::vec2 point : {center - tip - arm, center + tip, center - tip + arm})
        list.PathLineTo(im(point));
    list.PathStroke(kDimTextColor, 0, ImGui::GetFontSize() / 10.0F);
}

bool button_of_width(const char* label, const std::string& help, float width, bool is_on) {
    ImGui::PushStyleColor(ImGuiCol_Button, is_on ? kAccentColor : ImGui::GetColorU32(ImGuiCol_Button));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          is_on ? kAccentColor : ImGui::GetColorU32(ImGuiCol_ButtonHovered));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0.0F, ImGui::GetStyle().FramePadding.y});
    const bool is_clicked = ImGui::Button(label, {std::floor(width), 0.0F});
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    tooltip(help);
    return is_clicked;
}

void close_popup_on_escape() {
#if IMGUI_VERSION_NUM >= 18700
    if (ImGui::IsKeyPressed(ImGuiKey_Escape)) ImGui::CloseCurrentPopup();
#else
    if (ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape))) ImGui::CloseCurrentPopup();
#endif
}

/// From 1.92.8 on, ImGui binds a sampler of its own, which overrules the texture's.
void set_filtering([[maybe_unused]] ImDrawList& list, [[maybe_unused]] bool is_on) {
#if IMGUI_VERSION_NUM >= 19280
    const ImGuiPlatformIO& io = ImGui::GetPlatformIO();
    const ImDrawCallback set = is_on ? io.DrawCallback_SetSamplerLinear : io.DrawCallback_SetSamplerNearest;
    if (set != nullptr) list.AddCallback(set, nullptr);
#endif
}

}  // namespace

void begin_card(const char* id, glm::vec2 at, glm::vec2 pivot, ImGuiWindowFlags flags) {
    ImGui::SetNextWindowPos(im(at), ImGuiCond_Always, im(pivot));
    ImGui::Begin(id, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoNav);
}

glm::vec2 display_size() { return from_im(ImGui::GetIO().DisplaySize); }

glm::vec2 middle_of_room(float left, float card_width) {
    const glm::vec2 size = display_size();
    return (size + glm::vec2(std::clamp(size.x - card_width, 0.0F, left), 0.0F)) / 2.0F;
}

void tooltip(const std::string& text) {
    if (text.empty() || !ImGui::IsItemHovered() || !has_lingered() || ImGui::IsAnyItemActive()) return;
    // Beside the window, where it hides no other control.
    const float x = ImGui::GetWindowPos().x + ImGui::GetWindowWidth() + em(0.6F);
    const float height = ImGui::CalcTextSize(text.c_str(), nullptr, false, em(18)).y + em(2);
    if (x + em(20) < display_size().x)
        ImGui::SetNextWindowPos({x, std::min(item_min().y - em(0.5F), display_size().y - height)});
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + em(18));
    draw_text(text);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

void draw_text(const std::string& text) { ImGui::TextUnformatted(text.c_str()); }

void hint(const std::string& text, ImU32 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextWrapped("%s", text.c_str());
    ImGui::PopStyleColor();
}

void divider() {
    ImGui::Spacing();
    ImGui::Separator();
}

void readout(const std::string& name, const std::string& value, const std::string& help) {
    ImGui::BeginGroup();
    ImGui::TextDisabled("%s", name.c_str());
    ImGui::SameLine();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - size_of_text(value).x);
    draw_text(value);
    ImGui::EndGroup();
    tooltip(help);
}

float row_label(const std::string& name, const std::string& help) {
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    ImGui::Dummy({em(kLabelEms), ImGui::GetFrameHeight()});
    // A user's shader may have names of any length. Long ones shrink, and the tooltip has them in full.
    const float shrink = std::clamp(em(kLabelEms) / size_of_text(name).x, 0.75F, 1.0F);
    tooltip(shrink < 1.0F ? name + "\n" + help : help);
    const float height = shrink * ImGui::GetFontSize();
    const ImVec4 clip(corner.x, corner.y, item_max().x + em(0.2F), item_max().y);
    ImGui::GetWindowDrawList()->AddText(ImGui::GetFont(), height,
                                        {corner.x, corner.y + (ImGui::GetFrameHeight() - height) / 2.0F},
                                        kTextColor, name.c_str(), nullptr, 0.0F, &clip);
    ImGui::SameLine();
    const float width = std::max(ImGui::GetContentRegionAvail().x - em(kResetEms), em(1));
    ImGui::SetNextItemWidth(width);
    return width;
}

void checkbox_row(const std::string& name, bool& is_on, const std::string& help) {
    row_label(name, help);
    ImGui::Checkbox(("##" + name).c_str(), &is_on);
    tooltip(help);
}

void idle_row(const std::string& name, const std::string& note, const std::string& help) {
    ImGui::BeginGroup();
    ImGui::AlignTextToFramePadding();
    ImGui::TextDisabled("%s", name.c_str());
    ImGui::SameLine(em(kLabelEms) + ImGui::GetStyle().ItemSpacing.x + ImGui::GetStyle().FramePadding.x);
    ImGui::TextDisabled("%s", note.c_str());
    ImGui::EndGroup();
    tooltip(help);
}

void continue_in_control_column() {
    const float left = ImGui::GetCursorPosX();
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + em(kLabelEms) + ImGui::GetStyle().ItemSpacing.x);
}

bool reset_button(bool is_changed, const std::string& help) {
    if (!is_changed) return false;
    ImGui::SameLine();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - em(kResetEms));
    const bool is_clicked = ImGui::InvisibleButton("reset", {em(kResetEms), ImGui::GetFrameHeight()});
    const ImU32 color = ImGui::IsItemHovered() ? kBrightAccentColor : kDimTextColor;
    const float radius = 0.3F * ImGui::GetFontSize();
    const glm::vec2 center(item_max().x - 1.4F * radius, (item_min().y + item_max().y) / 2.0F);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.PathArcTo(im(center), radius, -2.4F, 2.7F, 16);
    list.PathStroke(color, 0, radius / 3.2F);
    const glm::vec2 head = center + radius * glm::vec2(-1.2F, -0.2F);
    list.AddTriangleFilled(im(head), im(head - glm::vec2(0, 1.1F * radius)),
                           im(head + glm::vec2(1.1F * radius, 0)), color);
    tooltip(help);
    return is_clicked;
}

bool slider(double& place, const std::string& text, float width) {
    ImGui::InvisibleButton("slider", {width, ImGui::GetFrameHeight()});
    const ImGuiIO& io = ImGui::GetIO();
    const bool is_moved = ImGui::IsItemActive() && ImGui::IsMousePosValid() && !io.KeyCtrl &&
                          (ImGui::IsItemActivated() || io.MouseDelta.x != 0.0F);
    if (is_moved) place = std::clamp((io.MousePos.x - item_min().x) / width, 0.0F, 1.0F);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float rounding = ImGui::GetStyle().FrameRounding;
    const bool is_lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
    list.AddRectFilled(im(item_min()), im(item_max()),
                       ImGui::GetColorU32(is_lit ? ImGuiCol_FrameBgHovered : ImGuiCol_FrameBg), rounding);
    list.PushClipRect(im(item_min()), {item_min().x + static_cast<float>(place) * width, item_max().y}, true);
    list.AddRectFilled(im(item_min()), im(item_max()), kAccentColor, rounding);
    list.PopClipRect();
    list.AddText(im(item_min() + from_im(ImGui::GetStyle().FramePadding)), kTextColor, text.c_str());
    return is_moved;
}

bool begin_combo(const std::string& shown) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const glm::vec2 corner = from_im(ImGui::GetCursorScreenPos());
    const glm::vec2 arrow(ImGui::CalcItemWidth() - em(0.8F), ImGui::GetFrameHeight() / 2.0F);
    const bool is_open = ImGui::BeginCombo("##combo", shown.c_str(),
                                           ImGuiComboFlags_NoArrowButton | ImGuiComboFlags_HeightLarge);
    add_chevron(list, corner + arrow, true);
    return is_open;
}

void end_combo() {
    close_popup_on_escape();
    ImGui::EndCombo();
}

void end_popup() {
    close_popup_on_escape();
    ImGui::EndPopup();
}

bool is_popup_open() { return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup); }

bool text_field(std::string& text, const char* placeholder) {
    std::array<char, 4096> buffer{};
    text.copy(buffer.data(), buffer.size() - 1);
    const bool is_entered =
        ImGui::InputTextWithHint("##text", placeholder, buffer.data(), buffer.size(),
                                 ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
    text = buffer.data();
    return is_entered;
}

bool button(const char* label, const std::string& help, int remaining, bool is_on) {
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    const float width = (ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(remaining) - gap;
    const bool is_clicked = button_of_width(label, help, width, is_on);
    if (remaining > 1) ImGui::SameLine();
    return is_clicked;
}

std::optional<std::size_t> button_chain(std::span<const ChainLink> links) {
    const float gap = em(0.65F);
    float spare = ImGui::GetContentRegionAvail().x + gap;
    for (const ChainLink& link : links) spare -= size_of_text(link.label).x + gap;
    std::optional<std::size_t> clicked;
    for (std::size_t i = 0; i < links.size(); ++i) {
        if (i > 0) {
            add_chevron(*ImGui::GetWindowDrawList(),
                        item_max() + glm::vec2(gap, -ImGui::GetFrameHeight()) / 2.0F, false);
            ImGui::SameLine(0.0F, gap);
        }
        const float width = size_of_text(links[i].label).x + spare / static_cast<float>(links.size());
        if (button_of_width(links[i].label, links[i].help, width, links[i].is_on)) clicked = i;
    }
    return clicked;
}

void scrolling(const char* id, float footer, const std::function<void()>& contents) {
    // The scroll bar stands in the window's padding, so that the rows keep their width.
    float& contents_height = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID(id));
    const glm::vec2 room = glm::max(from_im(ImGui::GetContentRegionAvail()) - glm::vec2(0.0F, footer), em(1));
    const float bar = contents_height > room.y ? ImGui::GetStyle().ScrollbarSize : 0.0F;
    ImGui::PushClipRect({0.0F, 0.0F}, im(display_size()), false);
    ImGui::BeginChild(id, {room.x + bar, room.y}, 0,
                      bar > 0.0F ? ImGuiWindowFlags_AlwaysVerticalScrollbar : ImGuiWindowFlags_NoScrollbar);
    contents();
    contents_height = ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y;
    ImGui::EndChild();
    ImGui::PopClipRect();
}

void scroll_into_view() {
    if (ImGui::GetCursorPosY() > ImGui::GetScrollY() + ImGui::GetWindowHeight()) ImGui::SetScrollHereY(1.0F);
}

bool fold(const std::string& title, const std::function<void()>& contents, const std::string& note) {
    ImGui::PushID(title.c_str());
    const ImGuiID key = ImGui::GetID("is open");
    bool is_open = ImGui::GetStateStorage()->GetBool(key);
    const float top = ImGui::GetCursorPosY();
    const bool is_clicked =
        ImGui::InvisibleButton("fold", {std::max(ImGui::GetContentRegionAvail().x, 1.0F), em(1.25F)});
    if (is_clicked) {
        is_open = !is_open;
        ImGui::GetStateStorage()->SetBool(key, is_open);
    }
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const glm::vec2 pen = item_min() + glm::vec2(em(1), em(0.125F));
    add_chevron(list, item_min() + glm::vec2(em(0.3F), em(0.625F)), is_open);
    list.AddText(im(pen), ImGui::IsItemHovered() || is_open ? kBrightAccentColor : kTextColor, title.c_str());
    list.AddText({item_max().x - size_of_text(note).x, pen.y}, kDimTextColor, note.c_str());
    if (is_open) {
        contents();
        ImGui::Spacing();
        if (is_clicked && ImGui::GetCursorPosY() - top < ImGui::GetWindowHeight()) scroll_into_view();
    }
    ImGui::PopID();
    return is_open;
}

void add_texture(ImDrawList& list, const gl::Texture& texture, glm::vec2 min, glm::vec2 max, glm::vec2 from,
                 glm::vec2 to) {
    // A pointer in old versions of ImGui and an integer in new ones; only this kind of cast takes both.
    const auto id = (ImTextureID)std::uintptr_t{texture.id()};  // NOLINT(performance-no-int-to-ptr)
    set_filtering(list, false);
    list.AddImage(id, im(min), im(max), {from.x, 1.0F - from.y}, {to.x, 1.0F - to.y});
    set_filtering(list, true);
}

void add_checkerboard(ImDrawList& list, glm::vec2 min, glm::vec2 max) {
    // Few enough squares for ImGui's 16-bit indices, however large the window.
    const float side = std::max(em(0.75F), std::ceil(std::max(max.x - min.x, max.y - min.y) / 120.0F));
    const glm::ivec2 count = glm::ceil((max - min) / side);
    list.AddRectFilled(im(min), im(max), IM_COL32(214, 214, 214, 255));
    for (int y = 0; y < count.y; ++y) {
        for (int x = y % 2; x < count.x; x += 2) {
            const glm::vec2 corner = min + side * glm::vec2(x, y);
            list.AddRectFilled(im(corner), im(glm::min(corner + side, max)), IM_COL32(176, 176, 176, 255));
        }
    }
}

}  // namespace ssao::viewer
