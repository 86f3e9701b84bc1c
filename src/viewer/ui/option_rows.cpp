#include "viewer/ui/option_rows.h"

#include <algorithm>
#include <array>
#include <cctype>

#include "base/error.h"
#include "base/text.h"
#include "settings/presets.h"
#include "viewer/actions/open.h"
#include "viewer/state/slider_scale.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

/// Returns whether Enter was pressed. What was typed is checked as a flag would be.
bool typed_control(const Draft& draft, const Option& option) {
    const Value value = option.get(draft.settings);
    std::string text = option.domain.kind == Kind::Point ? to_label(value) : to_text(value);
    if (!text_field(text)) return false;
    draft.post([draft, option, text](Workspace&) {
        set_option(draft, option, parse_value(option.name, option.domain, text));
    });
    return true;
}

std::string slider_text(const Draft& draft, const Option& option, double number) {
    return std::holds_alternative<Auto>(option.get(draft.settings)) ? fmt::format("{:.3g}  auto", number)
                                                                    : to_label(number);
}

void number_control(const Draft& draft, const Option& option, float width) {
    const SliderScale scale = slider_scale(option, draft.setup);
    const double number = number_of(option, draft.settings, draft.setup);
    double place = scale.place_of(number);
    if (slider(place, slider_text(draft, option, number), width))
        set_option(draft, option, std::clamp(scale.value_at(place), option.domain.min, option.domain.max));
    tooltip(option.help + "\n\nRight-click to type a value.");

    if (ImGui::IsItemClicked(ImGuiMouseButton_Right) || (ImGui::IsItemClicked() && ImGui::GetIO().KeyCtrl))
        ImGui::OpenPopup("type");
    if (!ImGui::BeginPopup("type")) return;
    hint(describe(option.domain));
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(em(15));
    if (typed_control(draft, option)) ImGui::CloseCurrentPopup();
    end_popup();
}

void color_picker(const Draft& draft, const Option& option) {
    glm::vec3 color = parse_color(to_text(option.get(draft.settings))).value_or(glm::vec3(1.0F));
    ImGui::Separator();
    ImGui::SetNextItemWidth(em(13));
    if (!ImGui::ColorPicker3("##picker", &color.r,
                             ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_NoOptions |
                                 ImGuiColorEditFlags_DisplayHex | ImGuiColorEditFlags_NoSmallPreview))
        return;
    const glm::ivec3 bytes = 255.0F * glm::clamp(color, 0.0F, 1.0F) + 0.5F;
    set_option(draft, option, fmt::format("#{:02x}{:02x}{:02x}", bytes.r, bytes.g, bytes.b));
}

void preset_control(const Draft& draft, const Option& option) {
    constexpr std::array kHeadings = {"The default", "From tutorials and course reports",
                                      "From papers and articles", "Fitted to ray tracing"};
    const std::span<const Preset> all = presets();
    const auto is_chosen = [&](const Preset& preset) { return preset.name == draft.settings.preset; };
    const auto chosen = std::find_if(all.begin(), all.end(), is_chosen);
    if (!begin_combo(chosen != all.end() ? std::string(chosen->title) : draft.settings.preset))
        return tooltip(option.help);
    const bool has_room = display_size().x > em(52);
    for (std::size_t i = 0; i < all.size(); ++i) {
        const Preset& preset = all[i];
        if (i == 0 || preset.group != all[i - 1].group)
            ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kBrightAccentColor), "%s",
                               kHeadings.at(static_cast<std::size_t>(preset.group)));
        if (ImGui::Selectable(fmt::format("   {}", preset.title).c_str(), is_chosen(preset)))
            set_option(draft, option, std::string(preset.name));
        ImGui::SameLine(em(8.5F));
        ImGui::TextDisabled("%s", std::string(preset.name).c_str());
        if (!has_room) continue;
        ImGui::SameLine(em(14.5F));
        ImGui::TextDisabled("%s", std::string(preset.summary).c_str());
    }
    end_combo();
}

void choice_control(const Draft& draft, const Option& option) {
    const Value value = option.get(draft.settings);
    if (!begin_combo(to_label(value))) return tooltip(option.help);
    for (std::size_t i = 0; i < option.domain.choices.size(); ++i) {
        const std::string& choice = option.domain.choices[i];
        if (ImGui::Selectable(choice.c_str(), Value(choice) == value)) set_option(draft, option, choice);
        if (option.name != "view") continue;
        ImGui::SameLine(em(7));
        const std::string key = i < 10 ? std::to_string((i + 1) % 10) : " ";
        ImGui::TextDisabled("%s   %s", key.c_str(), view_caption(static_cast<View>(i)));
    }
    if (option.name == "method" && ImGui::Selectable("Open a shader…")) draft.post(show_open_dialog);
    if (option.domain.kind == Kind::Color) color_picker(draft, option);
    end_combo();
}

}  // namespace

std::string option_label(const Option& option) {
    const std::string name =
        option.group == Group::Paint ? replace_all(option.name, "paint-", "") : option.name;
    std::string label = replace_all(name, "-", " ");
    label[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(label[0])));
    return label;
}

bool has_row(const Option& option) {
    return option.domain.kind != Kind::Json && option.name != "scene" && option.name != "size";
}

bool is_users_option(const Option& option, const Method& method) {
    return !is_built_in(method) && std::any_of(method.parameters.begin(), method.parameters.end(),
                                               [&](const Parameter& own) { return &own.option == &option; });
}

std::vector<const Option*> options_in(const Draft& draft, Group group) {
    std::vector<const Option*> options = draft.options;
    std::erase_if(options, [&](const Option* option) { return option->group != group || !has_row(*option); });
    return options;
}

void set_option(const Draft& draft, const Option& option, const Value& value) {
    Settings& settings = draft.settings;
    if (option.name == "method")  // which reads a user's shader, to see what it starts from
        return draft.post([&settings, option, value](Workspace&) { option.set(settings, value); });
    option.set(settings, value);
    if (option.name == "up" || option.name == "viewpoint") settings.camera = {.fov = settings.camera.fov};
    if (option.name == "comparison") settings.split = 0.5;
}

void draw_option_row(const Draft& draft, const Option& option) {
    ImGui::PushID(option.name.c_str());
    const float width = row_label(option_label(option), option.help);
    const Kind kind = option.domain.kind;
    if (kind == Kind::Integer || kind == Kind::Number) {
        number_control(draft, option, width);
    } else if (option.name == "preset") {
        preset_control(draft, option);
    } else if (!option.domain.choices.empty()) {
        choice_control(draft, option);
    } else if (kind == Kind::Boolean) {
        bool is_on = option.get(draft.settings) == Value(true);
        if (ImGui::Checkbox("##box", &is_on)) set_option(draft, option, is_on);
        tooltip(option.help);
    } else {
        typed_control(draft, option);
        tooltip(option.help + "\n\nEnter applies what you type.");
    }

    const Value fallback = option.get(draft.defaults);
    const bool is_changed = option.name == "preset" ? departs_from_preset(draft.settings, *draft.setup.method)
                                                    : option.get(draft.settings) != fallback;
    if (reset_button(is_changed, "Reset to " + to_label(fallback))) set_option(draft, option, fallback);
    ImGui::PopID();
}

void draw_option_row(const Draft& draft, std::string_view name) {
    if (const Option* option = draft.option(name)) draw_option_row(draft, *option);
}

void draw_option_rows(const Draft& draft, Group group) {
    for (const Option* option : options_in(draft, group)) draw_option_row(draft, *option);
}

const char* view_caption(View view) {
    switch (view) {
        case View::Final:
            return "The lit scene. Hold Space for no AO.";
        case View::Ao:
            return "Blurred AO: white is open, dark is enclosed.";
        case View::AoRaw:
            return "AO before the blur, with its tile of noise.";
        case View::Positions:
            return "Each pixel's view-space x, y, z as colour.";
        case View::Normals:
            return "Each pixel's view-space normal, as colour.";
        case View::Depth:
            return "Depth: dark is near, and light is far.";
        case View::Albedo:
            return "Albedo: the surfaces' own colours, unlit.";
        case View::Reference:
            return "The true AO, ray traced through the scene.";
        case View::Error:
            return "AO minus the truth: white is right.";
        case View::BentNormals:
            return "Bent normals: the mean open direction.";
        case View::ShaderOutput:
            return "The colour that your whole shader writes.";
    }
    return "";
}

}  // namespace ssao::viewer
