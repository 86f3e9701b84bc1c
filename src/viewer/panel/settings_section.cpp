#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/text.h"
#include "scene/triangles.h"
#include "viewer/panel/sections.h"
#include "viewer/state/camera_control.h"
#include "viewer/state/opening.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

/// The four passes come first, each with only what its textbook form needs.
enum class Heading { GBuffer, Occlusion, Blur, Composite, Scene, Camera, Refinements, Expert };
constexpr std::array kHeadings = {"1  G-buffer", "2  Occlusion", "3  Blur",     "4  Composite",
                                  "Scene",       "Camera",       "Refinements", "Expert"};

std::optional<Heading> heading_of(const Option& option) {
    const auto is_one_of = [&](std::initializer_list<std::string_view> names) {
        return std::find(names.begin(), names.end(), option.name) != names.end();
    };
    if (option.is_expert) return Heading::Expert;
    if (is_one_of({"surface", "floor"})) return std::nullopt;  // they are with the main controls
    if (is_one_of({"positions", "normals"})) return Heading::GBuffer;
    if (is_one_of({"resolution", "accumulate", "temporal", "bent-normals", "multi-bounce", "use-reference"}))
        return Heading::Refinements;
    switch (option.group) {
        case Group::Method:
        case Group::Sampling:
            return Heading::Occlusion;
        case Group::Layers:
            return Heading::Refinements;
        case Group::Blur:
            return Heading::Blur;
        case Group::Lighting:
            return Heading::Composite;
        case Group::Scene:
            return Heading::Scene;
        case Group::Camera:
            return Heading::Camera;
        default:
            return std::nullopt;
    }
}

void add_bookmark(const Draft& draft, std::string& typed_name) {
    std::vector<Bookmark>& bookmarks = draft.settings.bookmarks;
    std::string name(trim(std::exchange(typed_name, {})));
    const auto is_taken = [&](const Bookmark& bookmark) { return bookmark.name == name; };
    if (name.empty()) {
        int number = 0;
        do name = fmt::format("View {}", ++number);
        while (std::any_of(bookmarks.begin(), bookmarks.end(), is_taken));
    }
    std::erase_if(bookmarks, is_taken);
    CameraSettings camera = camera_settings(draft.setup.camera(), draft.setup);
    camera.fov = draft.setup.fov();
    bookmarks.push_back({name, camera});
}

void draw_bookmarks(const Draft& draft, std::string& typed_name) {
    Settings& settings = draft.settings;
    const float button_width = em(4.5F);
    const auto left_width = [&] {
        return ImGui::GetContentRegionAvail().x - button_width - ImGui::GetStyle().ItemSpacing.x;
    };
    for (int i = 0; i < static_cast<int>(settings.bookmarks.size()); ++i) {
        ImGui::PushID(i);
        if (ImGui::Button((settings.bookmarks[i].name + "###go").c_str(), {left_width(), 0.0F}))
            settings.camera = settings.bookmarks[i].camera;
        ImGui::SameLine();
        if (button("Remove", "")) settings.bookmarks.erase(settings.bookmarks.begin() + i);
        ImGui::PopID();
    }
    ImGui::SetNextItemWidth(left_width());
    const bool is_entered = text_field(typed_name, "Name this view");
    ImGui::SameLine();
    if (button("Bookmark", "Keep the camera under this name. Bookmarks are saved with the settings.") ||
        is_entered)
        add_bookmark(draft, typed_name);
}

void draw_scene_facts(const Setup& setup) {
    const Scene& scene = setup.stage().scene;
    const std::size_t triangles = triangle_count(scene);
    hint(fmt::format("{}: {} triangles", scene_name(setup.settings), triangles));
    for (const std::string& warning : scene.warnings) hint("Warning: " + warning);
}

std::string heading_note(const Draft& draft, Heading heading) {
    const auto value_of = [&](const char* name) {
        const Option* option = draft.option(name);
        return option != nullptr ? to_label(option->get(draft.settings)) : "";
    };
    if (heading == Heading::Occlusion) return value_of("method");
    if (heading == Heading::Blur) return value_of("blur");
    return heading == Heading::Composite ? value_of("shading") : "";
}

void draw_heading(const Draft& draft, Heading heading, std::string& bookmark_name) {
    std::vector<const Option*> options = draft.options;
    std::erase_if(options, [&](const Option* o) {
        return !has_row(*o) || heading_of(*o) != heading || is_users_option(*o, *draft.setup.method);
    });
    if (options.empty()) return;
    const auto contents = [&] {
        ImGui::Unindent(em(1));  // the rows line up with the main ones
        for (const Option* option : options) draw_option_row(draft, *option);
        if (heading == Heading::Scene) draw_scene_facts(draft.setup);
        if (heading == Heading::Camera) draw_bookmarks(draft, bookmark_name);
        ImGui::Indent(em(1));
    };
    ImGui::Indent(em(1));
    fold(kHeadings[static_cast<std::size_t>(heading)], contents, heading_note(draft, heading));
    ImGui::Unindent(em(1));
}

}  // namespace

void draw_more_settings(const Draft& draft, std::string& bookmark_name) {
    const auto contents = [&] {
        for (std::size_t i = 0; i < kHeadings.size(); ++i)
            draw_heading(draft, static_cast<Heading>(i), bookmark_name);
    };
    fold("More settings", contents, "pass by pass");
}

}  // namespace ssao::viewer
