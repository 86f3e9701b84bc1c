#include "viewer/panel/open_dialog.h"

#include <glm/common.hpp>
#include <utility>

#include "base/text.h"
#include "base/user_folders.h"
#include "viewer/actions/edit.h"
#include "viewer/actions/open.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {

void OpenDialog::show(const std::string& title, const std::vector<std::string>& recent_files) {
    is_showing_ = true;
    title_ = title;
    std::error_code ignored;
    recent_.clear();
    for (const std::string& file : recent_files)
        if (fs::exists(path_from_utf8(file), ignored)) recent_.push_back(path_from_utf8(file));
    sponza_ = fs::exists(cached_sponza(), ignored) ? std::optional(cached_sponza()) : std::nullopt;
    enter(folder_.empty() ? "." : folder_);
}

void OpenDialog::enter(const fs::path& folder) {
    typed_.clear();
    problem_.clear();
    wants_focus_ = true;
    try {
        entries_ = list_folder(folder);
        folder_ = fs::weakly_canonical(fs::absolute(folder));
        if (folder_.has_relative_path()) entries_.insert(entries_.begin(), {"..", true});
    } catch (const std::exception& error) {
        problem_ = error.what();
    }
}

Task<> OpenDialog::choose(const fs::path& path, Workspace& workspace) {
    std::error_code ignored;
    if (!fs::is_directory(path, ignored)) return open_file(workspace, path);
    enter(path);
    return {};
}

void OpenDialog::draw(const Draft& draft, float left) {
    if (!is_showing_) return;
    ImGui::SetNextWindowSize(im(glm::min(glm::vec2(em(34), em(29)), display_size() - em(1))));
    if (wants_focus_) ImGui::SetNextWindowFocus();
    begin_card("open", middle_of_room(left, em(35)), glm::vec2(0.5F));
    ImGui::TextWrapped("%s", title_.c_str());
    hint(problem_.empty() ? utf8(folder_) : problem_);

    if (std::exchange(wants_focus_, false)) ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
    if (text_field(typed_, "Type to filter, or enter a path")) {
        draft.post([this](Workspace& workspace) { return choose(typed_path(), workspace); });
        wants_focus_ = true;
    }
    if (!recent_.empty()) {
        ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
        if (begin_combo("Recent files")) {
            for (const fs::path& path : recent_)
                if (ImGui::Selectable(utf8(path).c_str()))
                    draft.post([path](Workspace& workspace) { return open_file(workspace, path); });
            end_combo();
        }
    }
    const std::string advice =
        sponza_ ? ""
                : "For Sponza, download \"Crytek Sponza\" from casual-effects.com/data and open "
                  "its sponza.obj. It gets a button here if you unzip it into " +
                      utf8(cached_sponza().parent_path());
    const float width = ImGui::GetContentRegionAvail().x;
    const float advice_height = sponza_ ? 0.0F
                                        : ImGui::CalcTextSize(advice.c_str(), nullptr, false, width).y +
                                              ImGui::GetStyle().ItemSpacing.y;
    if (const std::optional<fs::path> clicked =
            draw_entries(-ImGui::GetFrameHeightWithSpacing() - advice_height))
        draft.post([this, path = *clicked](Workspace& workspace) { return choose(path, workspace); });
    if (!sponza_) hint(advice);

    const auto offer = [&](const std::string& label, const fs::path& scene, int remaining) {
        if (button(label.c_str(), "", remaining))
            draft.post([scene](Workspace& workspace) { return open_file(workspace, scene); });
    };
    int remaining = static_cast<int>(built_in_scene_names().size()) + (sponza_ ? 2 : 1);
    for (const std::string& name : built_in_scene_names()) offer("Built-in: " + name, name, remaining--);
    if (sponza_) offer("Sponza", *sponza_, remaining);
    if (button("Cancel", "")) draft.post(back_out);
    ImGui::End();
}

bool OpenDialog::passes_filter(const FolderEntry& entry) const {
    return lower(entry.name).find(lower(typed_)) != std::string::npos;
}

fs::path OpenDialog::typed_path() const {
    fs::path path = folder_ / pasted_path(typed_);
    std::vector<FolderEntry> shown = entries_;
    std::erase_if(shown, [&](const FolderEntry& entry) { return !passes_filter(entry); });
    std::error_code ignored;
    if (shown.size() == 1 && !fs::exists(path, ignored)) return folder_ / path_from_utf8(shown[0].name);
    return path;
}

std::optional<fs::path> OpenDialog::draw_entries(float height) {
    std::optional<fs::path> clicked;
    // The first half of a double click has entered a folder already, and the second would pick blindly in it.
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        is_second_click_ = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    ImGui::PushID(utf8(folder_).c_str());  // each folder keeps its own scroll position
    ImGui::BeginChild("entries", {0.0F, height});
    for (const FolderEntry& entry : entries_) {
        if (!passes_filter(entry)) continue;
        // Drawn apart from the control, whose label would end at any "##" in the name.
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        ImGui::PushID(entry.name.c_str());
        if (ImGui::Selectable("##entry") && !is_second_click_) clicked = folder_ / path_from_utf8(entry.name);
        ImGui::PopID();
        ImGui::GetWindowDrawList()->AddText(corner, entry.is_folder ? kBrightAccentColor : kTextColor,
                                            (entry.name + (entry.is_folder ? "/" : "")).c_str());
    }
    ImGui::EndChild();
    ImGui::PopID();
    return clicked;
}

}  // namespace ssao::viewer
