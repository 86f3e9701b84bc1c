#include <array>

#include "settings/assign.h"
#include "viewer/actions/study.h"
#include "viewer/panel/sections.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

void draw_capture_size(const Draft& draft, std::optional<glm::ivec2>& capture_size) {
    constexpr std::array<std::pair<glm::ivec2, const char*>, 4> kSizes = {
        {{{1280, 720}, ""}, {{1920, 1080}, ""}, {{2560, 1440}, ""}, {{3840, 2160}, " (4K)"}}};
    ImGui::PushID("capture size");
    row_label("Capture size", "The size of screenshots, and of each tile of a figure.");
    if (begin_combo(capture_size ? to_text(*capture_size) : "the window's")) {
        if (ImGui::Selectable("the window's", !capture_size)) capture_size.reset();
        for (const auto& [size, note] : kSizes)
            if (ImGui::Selectable((to_text(size) + note).c_str(), capture_size == size)) capture_size = size;
        ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
        if (std::string text; text_field(text, "other: WxH")) {
            draft.post([&capture_size, text](Workspace&) {
                const Domain& domain = find_option("size", {}).domain;
                capture_size = std::get<glm::ivec2>(parse_value("capture size", domain, text));
            });
            ImGui::CloseCurrentPopup();
        }
        end_combo();
    }
    ImGui::PopID();
}

}  // namespace

void draw_output_section(const Draft& draft, std::optional<glm::ivec2>& capture_size) {
    const auto contents = [&] {
        draw_capture_size(draft, capture_size);
        draw_option_rows(draft, Group::Output);
        if (button("Save settings", "Save every setting as a file that you can open again (Ctrl+S).", 2))
            draft.post(save_settings);
        if (button("Copy command", "Copy the command line that renders this view (Ctrl+C)."))
            draft.post(copy_command_line);
    };
    fold("Output", contents, capture_size ? to_text(*capture_size) : "");
}

}  // namespace ssao::viewer
