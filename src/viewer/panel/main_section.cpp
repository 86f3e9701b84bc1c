#include <algorithm>
#include <array>

#include "settings/assign.h"
#include "study/frame/pass_names.h"
#include "viewer/panel/sections.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

/// The frame as a row of buttons, each of which shows what its pass has drawn.
void draw_passes(View& view) {
    struct Step {
        const char* label;
        PassName pass;
        View output;
    };
    constexpr std::array<Step, 4> kSteps = {{{"G-buffer", kGBufferPass, View::Normals},
                                             {"Occlusion", kOcclusionPass, View::AoRaw},
                                             {"Blur", kBlurPass, View::Ao},
                                             {"Composite", kCompositePass, View::Final}}};
    const bool shows_gbuffer = view == View::Positions || view == View::Depth || view == View::Albedo;
    std::vector<ChainLink> links;
    links.reserve(kSteps.size());
    for (const Step& step : kSteps)
        links.push_back({step.label, std::string(step.pass.caption) + "\n\nClick to see what it draws.",
                         step.output == (shows_gbuffer ? View::Normals : view)});
    if (const std::optional<std::size_t> clicked = button_chain(links)) view = kSteps[*clicked].output;
}

void draw_floor(const Draft& draft) {
    const bool acts = !draft.setup.stage().inside || draft.settings.scene.staging == Staging::Plain;
    bool is_on = acts && draft.settings.scene.floor;
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, acts ? 1.0F : 0.45F);
    if (ImGui::Checkbox("Floor", &is_on) && acts) draft.settings.scene.floor = is_on;
    ImGui::PopStyleVar();
    tooltip(acts ? "Put a floor under the model."
                 : "A floor goes under a lone model. An interior has its own.");
}

/// What the program can only guess about a model, so that a wrong guess is one click to mend.
void draw_guesses(const Draft& draft) {
    const Stage& stage = draft.setup.stage();
    const bool is_z_up = draft.settings.scene.up == UpAxis::Z;
    const bool asks_axis = !stage.scene.names_up_axis || is_z_up;
    const auto set = [&](const char* name, const std::string& value) {
        if (const Option* option = draft.option(name)) set_option(draft, *option, value);
    };
    continue_in_control_column();
    if (button(stage.inside ? "Go outside" : "Go inside",
               "Put the camera, the lights and the radius inside the model, or frame it from outside.",
               asks_axis ? 2 : 1))
        set("viewpoint", stage.inside ? "outside" : "inside");
    if (!asks_axis) return;
    const char* help =
        "The file does not say which axis is up. If the model lies on its side, pick the other.";
    if (button("Y up", help, 2, !is_z_up) && is_z_up) set("up", "y");
    if (button("Z up", help, 1, is_z_up) && !is_z_up) set("up", "z");
}

}  // namespace

/// The five keep their places under every method, and a user's own follow them.
void draw_sliders(const Draft& draft) {
    const Method& method = *draft.setup.method;
    const auto is_active = [&](const Option& option) {
        return std::count(draft.options.begin(), draft.options.end(), &option) > 0;
    };
    for (const Option* option : options_for(method)) {
        if (option->group != Group::Main || option->name == "view") continue;
        if (is_active(*option)) {
            draw_option_row(draft, *option);
        } else {
            idle_row(
                option_label(*option), "does not act",
                method.whole
                    ? "Your shader has no uniform or constant for it. Declare one, and it becomes a slider."
                    : "The method " + to_label(method.name) + " has no use for it.");
        }
    }
    for (const Option* option : draft.options)
        if (is_users_option(*option, method)) draw_option_row(draft, *option);
}

void draw_view_section(const Draft& draft) {
    draw_passes(draft.settings.view);
    draw_option_row(draft, "view");
    hint(view_caption(draft.settings.view));
    draw_option_rows(draft, Group::Range);
    draw_option_row(draft, "surface");
}

void draw_model_section(const Draft& draft) {
    const auto contents = [&] {
        draw_floor(draft);
        draw_guesses(draft);
    };
    fold("Model", contents, "floor, up axis, inside");
}

}  // namespace ssao::viewer
