#include "viewer/tools/check/input_rows.h"

#include "settings/presets.h"
#include "study/host/host_inputs.h"
#include "viewer/ui/widgets.h"
#include "viewer/workspace.h"

namespace ssao::viewer {
namespace {

/// `automatic` is what the variable gets while it is not bound.
void binding_row(const Method& method, const Declaration& variable, const Binding& automatic,
                 std::map<std::string, Binding>& bindings) {
    std::vector<Binding> choices;
    for (const WholeInput input : inputs_for(variable)) choices.push_back({input});
    if (parameter_of(method, variable) != nullptr) choices.push_back({WholeInput::Own});
    if (variable.type != "sampler2D" && !variable.array_size)
        choices.insert(choices.end(),
                       {{WholeInput::Numbers, glm::vec4(0.0F)}, {WholeInput::Numbers, glm::vec4(1.0F)}});

    ImGui::PushID(variable.name.c_str());
    row_label(variable.own_name(), variable.type + " " + variable.name);
    const bool is_bound = bindings.contains(variable.name);
    if (begin_combo(name_of(is_bound ? bindings.at(variable.name) : automatic))) {
        for (const Binding& choice : choices) {
            if (ImGui::Selectable(name_of(choice).c_str())) bindings[variable.name] = choice;
            tooltip(meaning_of(choice));
        }
        end_combo();
    }
    if (reset_button(is_bound, "Work it out again")) bindings.erase(variable.name);
    ImGui::PopID();
}

void convention_row(const Topic& topic, int in_use, std::optional<int>& given) {
    const std::string name(topic.name);
    ImGui::PushID(name.c_str());
    row_label(name, "It is assumed that " + std::string(topic.choices[in_use].sentence) + ".");
    if (begin_combo(std::string(topic.choices[in_use].name))) {
        for (int i = 0; i < std::ssize(topic.choices); ++i) {
            if (ImGui::Selectable(std::string(topic.choices[i].name).c_str(), i == in_use)) given = i;
            tooltip(std::string(topic.choices[i].sentence));
        }
        end_combo();
    }
    if (reset_button(given.has_value(), "Work it out again")) given.reset();
    ImGui::PopID();
}

}  // namespace

void draw_input_rows(const Draft& draft, const Fit& fit) {
    const Method& method = *draft.setup.method;
    OcclusionSettings& settings = draft.settings.occlusion;
    std::map<std::string, Binding> bindings = parse_bindings(settings.bind);
    for (std::size_t n = 0; n < fit.bindings.size(); ++n)
        binding_row(method, method.whole->variables[n], fit.bindings[n], bindings);
    settings.bind = write_bindings(bindings);

    divider();
    ImGui::PushID("conventions");
    Conventions given = parse_conventions(settings.assume);
    for (std::size_t i = 0; i < kTopics; ++i)
        convention_row(topics()[i], fit.conventions.choices[i].value_or(0), given.choices[i]);
    settings.assume = write_conventions(given);
    ImGui::PopID();
}

void draw_refused_rows(const Draft& draft, const ShaderStatus::Refused& refused,
                       std::map<std::string, Binding>& chosen) {
    const Method& method = *refused.method;
    hint("Say what these are, to run " + to_label(method.name) + ":", kWarningColor);
    ImGui::PushID("refused");
    for (const WholeShader::Variable& variable : method.whole->variables)
        if (std::count(refused.unfilled.begin(), refused.unfilled.end(), variable.name) > 0)
            binding_row(method, variable, {}, chosen);
    ImGui::PopID();
    if (!button("Run it", "Load the shader again, with these bindings.")) return;
    draft.post([name = method.name, chosen](Workspace& workspace) {
        Settings& settings = workspace.document.draft();
        std::map<std::string, Binding> bindings = chosen;
        bindings.merge(parse_bindings(settings.occlusion.bind));
        choose_method(settings, name);
        settings.occlusion.bind = write_bindings(bindings);
        workspace.document.reload_shader();
    });
}

}  // namespace ssao::viewer
