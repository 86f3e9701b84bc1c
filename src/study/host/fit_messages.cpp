#include "study/host/fit_messages.h"

#include "base/text.h"

namespace ssao {
namespace {

bool can_take_numbers(const Declaration& variable) {
    const std::string types = " float int uint bool vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 mat3 mat4 ";
    return !variable.array_size && types.find(" " + variable.type + " ") != std::string::npos;
}

std::string type_text(const Declaration& variable) {
    return (variable.storage == "in" ? "in " : "") + variable.type + (variable.array_size ? "[]" : "");
}

/// Such as "a mat3 takes inverse-view, view, numbers".
std::string what_it_takes(const Declaration& variable) {
    std::vector<std::string> names;
    for (const WholeInput input : inputs_for(variable)) names.push_back(name_of({input}));
    if (can_take_numbers(variable)) names.emplace_back("a list such as radius,bias,1");
    return fmt::format("'{}' takes {}", type_text(variable),
                       names.empty() ? "nothing of ours" : join(names, ", "));
}

/// An endless loop most often counts the wrong way, or not at all.
std::optional<std::size_t> line_of_likeliest_loop(const Tokens& tokens) {
    std::optional<std::size_t> line;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i] != "for" && tokens[i] != "while") continue;
        const std::size_t condition = tokens.find(i + 2, ";)") + 1;
        const std::size_t end = tokens.find(condition, ";)");
        const std::string step = tokens.joined(end + 1, tokens.find(end + 1, ")"));
        const std::string counter(tokens[condition]);
        if (tokens[i] == "while" || tokens[condition + 1] != "<" ||
            (step != "++" + counter && step != counter + "++"))
            return tokens.list[i].line;
        line = line.value_or(tokens.list[i].line);
    }
    return line;
}

std::string place_of_loop(const Method& method) {
    const ShaderSource& source = method.source;
    const std::optional<std::size_t> line =
        line_of_likeliest_loop(Tokens(source, method.whole ? 0 : method_library().lines().size()));
    return line ? source.place(source.lines()[*line]) : method.name;
}

std::string unfilled_message(const WholeShader& whole, const std::vector<const Declaration*>& unfilled) {
    std::vector<std::string> names;
    std::vector<std::string> offers;
    for (const Declaration* variable : unfilled) {
        names.push_back(fmt::format("'{}' ({})", variable->name, type_text(*variable)));
        if (std::count(offers.begin(), offers.end(), what_it_takes(*variable)) == 0)
            offers.push_back(what_it_takes(*variable));
    }
    return fmt::format("{}: nothing fills {}. Say what each is with --bind NAME=INPUT: {}",
                       whole.source.place(whole.source.lines()[unfilled.front()->line]), join(names, ", "),
                       join(offers, "; "));
}

}  // namespace

UnfilledInputs::UnfilledInputs(const WholeShader& whole, const std::vector<const Declaration*>& unfilled)
    : Error("{}", unfilled_message(whole, unfilled)) {
    for (const Declaration* variable : unfilled) names.push_back(variable->name);
}

EndlessLoop::EndlessLoop(const Method& method)
    : Error(
          "{}: a loop does not end: one pixel took over 8192 steps. Its counter may go the wrong way, as "
          "with --i for ++i",
          place_of_loop(method)) {}

const Binding* given_binding(const std::map<std::string, Binding>& bindings, const Declaration& variable) {
    auto found = bindings.find(variable.name);
    if (found == bindings.end()) found = bindings.find(variable.own_name());
    return found == bindings.end() ? nullptr : &found->second;
}

void refuse_unsuitable(const Method& method, const Declaration& variable, const Binding& binding) {
    const std::vector<WholeInput> inputs = inputs_for(variable);
    const bool suits = binding.input == WholeInput::Numbers ? can_take_numbers(variable)
                       : binding.input == WholeInput::Own
                           ? parameter_of(method, variable) != nullptr || !variable.initial_value.empty()
                           : std::count(inputs.begin(), inputs.end(), binding.input) > 0;
    if (!suits)
        throw UsageError("bind: {} in {} cannot be '{}'; {}", variable.name, method.name, name_of(binding),
                         what_it_takes(variable));
}

std::vector<std::string> assumptions_of(const Method& method, const Fit& fit, const Given& given) {
    using enum WholeInput;
    const WholeShader& whole = *method.whole;
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < kTopics; ++i) {
        const int choice = fit.conventions.choices[i].value_or(0);
        const bool is_idle = i == topic_of(ClipDepth()) && !fit.takes(Depth);
        if (choice != 0 && !given.conventions.choices[i] && !is_idle)
            lines.emplace_back(topics()[i].choices[choice].sentence);
    }
    for (std::size_t n = 0; n < whole.variables.size(); ++n) {
        const WholeShader::Variable& variable = whole.variables[n];
        const Binding& binding = fit.bindings[n];
        const bool is_plain =
            binding.input == Own || binding.input == Uv ||
            (variable.evidence == WholeShader::Evidence::Name && binding == variable.candidates.front());
        if (!is_plain && given_binding(given.bindings, variable) == nullptr)
            lines.push_back(fmt::format("{} is {}", variable.name, meaning_of(binding)));
    }
    if (fit.conventions.far_plane && !given.conventions.far_plane)
        lines.push_back(fmt::format("the camera sees to {:g}, and the scene is scaled to fit",
                                    *fit.conventions.far_plane));

    std::vector<std::string> fixed;
    if (fit.radius > 0.0F && !fit.takes(Radius)) fixed.push_back(fmt::format("radius ({:g})", fit.radius));
    if (fit.rewrites(whole, Bias)) fixed.emplace_back("bias");
    if (fit.rewrites(whole, KernelSize)) fixed.emplace_back("kernel size");
    if (fit.noise_tiles.x > 0.0F || fit.noise_side > 0.0F) fixed.emplace_back("noise scale");
    if (!fixed.empty()) lines.push_back("these constants follow the options: " + join(fixed, ", "));
    return lines;
}

std::vector<std::string> warnings_of(const Method& method, const Fit& fit, const Given& given) {
    const WholeShader& whole = *method.whole;
    std::vector<std::string> lines;
    for (const auto& bound : given.bindings)
        if (!fit.macros.contains(bound.first) &&
            std::none_of(whole.variables.begin(), whole.variables.end(), [&](const Declaration& variable) {
                return variable.name == bound.first || variable.own_name() == bound.first;
            }))
            lines.push_back(fmt::format("uses no uniform or input '{}', so binding it does nothing",
                                        excerpt(bound.first)));
    for (std::size_t n = 0; n < whole.variables.size(); ++n) {
        const WholeShader::Variable& variable = whole.variables[n];
        const Parameter* parameter = parameter_of(method, variable);
        if (parameter != nullptr && fit.bindings[n].input == WholeInput::Own &&
            variable.evidence != WholeShader::Evidence::Name)
            lines.push_back(fmt::format("gives {} no value, so the option {} starts at {}", variable.name,
                                        parameter->option.name, to_label(parameter->default_value)));
    }
    return lines;
}

}  // namespace ssao
