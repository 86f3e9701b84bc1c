#include "settings/methods/whole_shader.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "glsl/respell.h"
#include "settings/assign.h"
#include "settings/methods/candidates.h"

namespace ssao {
namespace {

bool is_used(const Declaration& variable, const Declarations& all) {
    const auto mentions = all.mentions.find(variable.own_name());
    return mentions != all.mentions.end() && mentions->second > 1;
}

/// Nothing for a comment such as "default is 2", which is prose and no mistake.
std::optional<Annotation> annotation_of(const Declaration& uniform) {
    std::optional<Annotation> annotation = parse_annotation(uniform.comment);
    if (!annotation || !uniform.has_line_to_itself) return std::nullopt;
    const bool is_whole = uniform.type == "bool"
                              ? try_parse_value({Kind::Boolean}, annotation->default_text).has_value()
                              : annotation->range || !annotation->choices.empty();
    return is_whole ? annotation : std::nullopt;
}

/// 1 leaves a factor without effect and turns a feature on, but it would also turn on a debugging view.
double guessed_start(const Declaration& uniform) {
    for (const char* word : {"debug", "mode", "show"})
        if (lower(uniform.name).find(word) != std::string::npos) return 0.0;
    return 1.0;
}

Annotation slider_round(double start, const Declaration& uniform) {
    const double reach =
        std::max(start == 0.0 ? 1.0 : 10.0 * std::abs(start), uniform.type == "int" ? 64.0 : 0.0);
    const std::string_view comment = trim(uniform.comment);
    return {.default_text = to_text(uniform.type == "float" ? start : std::trunc(start)),
            .range = std::pair(start < 0.0 ? -reach : 0.0, reach),
            .help = comment.empty() ? "A uniform of your shader." : std::string(comment)};
}

std::string free_option_name(const Method& method, const Declaration& uniform) {
    const std::vector<const Option*> options = options_for(method);
    std::string name = option_name(replace_all(uniform.name, ".", "-"));
    while (name == "version" ||
           std::any_of(options.begin(), options.end(), [&](const Option* o) { return o->name == name; }))
        name.insert(0, "shader-");
    return name;
}

void add_scalar_parameter(Method& method, Declaration uniform, const Declarations& all) {
    if (uniform.type == "uint") uniform.type = "int";
    const double start = all.number(uniform.initial_value).value_or(guessed_start(uniform));
    const Annotation annotation =
        annotation_of(uniform).value_or(slider_round(std::clamp(start, -1e8, 1e8), uniform));
    method.parameters.push_back(make_parameter(free_option_name(method, uniform), uniform, annotation));
    method.parameters.back().is_constant = false;  // the shader's text is left as it is
}

/// A name such as `height` or `far` may as well be a parameter of the shader's own.
std::optional<WholeInput> input_for(const Declaration& uniform, const Declarations& all) {
    const std::optional<WholeInput> input = input_named(uniform);
    const bool is_option = input >= WholeInput::Radius && input <= WholeInput::Intensity;
    if (!is_option && annotation_of(uniform)) return std::nullopt;
    const auto is_width = [](const Declaration& other) {
        return input_named(other) == WholeInput::ScreenWidth;
    };
    if (lower(uniform.name) == "height" && std::none_of(all.variables.begin(), all.variables.end(), is_width))
        return std::nullopt;
    return input;
}

void add_variable(Method& method, WholeShader& whole, const Declaration& declared) {
    WholeShader::Variable variable{declared};
    const std::string& type = declared.type;
    const bool is_scalar = declared.storage == "uniform" && !declared.array_size &&
                           (type == "float" || type == "int" || type == "uint" || type == "bool");
    const std::optional<WholeInput> input = input_for(declared, whole.text);
    if (input) {
        variable.candidates = {{*input}};
    } else if (is_scalar) {
        add_scalar_parameter(method, declared, whole.text);
    }
    if (!input && (!declared.initial_value.empty() || (is_scalar && annotation_of(declared))))
        variable.candidates = {{WholeInput::Own}};
    if (!variable.candidates.empty()) variable.evidence = WholeShader::Evidence::Name;
    if (is_used(declared, whole.text)) whole.variables.push_back(variable);
}

/// Whether the constant's value also stands as a literal, as in "occlusion / 64.0", and so must not change.
bool is_repeated(const WholeShader::Constant& constant, const Declarations& all) {
    const Tokens& tokens = all.tokens;
    return std::any_of(tokens.list.begin(), tokens.list.end(), [&](const Token& token) {
        return token.index != constant.value_at && tokens[token.index - 1] != "[" && !token.text.empty() &&
               token.text[0] <= '9' && all.number(token.text) == constant.value;
    });
}

void find_constants(WholeShader& whole) {
    const Declarations& all = whole.text;
    for (const std::vector<Declaration>* list : {&all.variables, &all.locals})
        for (const Declaration& variable : *list) {
            if (variable.storage == "uniform" || !is_used(variable, all)) continue;
            const std::optional<double> value = all.number(variable.initial_value);
            const std::optional<WholeInput> input = value ? input_named(variable) : std::nullopt;
            if (!input || *value < (input == WholeInput::Bias ? 0.0 : 1e-9) || *value > 1e9) continue;
            const WholeShader::Constant constant{variable, *value};
            if (input != WholeInput::KernelSize || !is_repeated(constant, all))
                whole.constants.emplace(*input, constant);
        }
}

std::string output_of(const Declarations& all) {
    std::string chosen = all.mentions.contains("lab_frag_color") ? "lab_frag_color" : "";
    for (const Declaration& variable : all.variables) {
        const std::string name = lower(variable.name);
        const bool says_ao = name.find("ao") != std::string::npos || name.find("occl") != std::string::npos;
        if (variable.storage == "out" && (chosen.empty() || says_ao)) chosen = variable.name;
    }
    return chosen;
}

bool has_vulkan_layout(const Tokens& tokens) {
    return std::any_of(tokens.list.begin(), tokens.list.end(), [&](const Token& token) {
        return token.text == "push_constant" || token.text == "constant_id" ||
               tokens.joined(token.index, token.index + 3) == "(set=" ||
               tokens.joined(token.index, token.index + 3) == ",set=";
    });
}

}  // namespace

std::optional<double> WholeShader::constant(WholeInput input) const {
    const auto found = constants.find(input);
    return found == constants.end() ? std::nullopt : std::optional(found->second.value);
}

int WholeShader::most_samples() const {
    return array_size > 0 ? std::min(array_size, limits::kKernelSize) : limits::kKernelSize;
}

std::optional<double> WholeShader::bias_ratio() const {
    const std::optional<double> bias = constant(WholeInput::Bias);
    if (!bias) return std::nullopt;
    return std::min(*bias / constant(WholeInput::Radius).value_or(kTutorialRadius), 1.0);
}

void read_whole_shader(Method& method) {
    WholeShader whole{.source = respell_fragment_shader(method.source),
                      .is_for_vulkan = has_vulkan_layout(Tokens(method.source))};
    whole.text = find_declarations(whole.source, 0);
    if (whole.mentions("gl_Position"))
        throw Error(
            "{}: holds a vertex shader; several stages in one file are out of scope, so give the fragment "
            "shader alone",
            method.name);
    whole.output = output_of(whole.text);
    if (whole.output.empty())
        throw Error("{}: has a main() but no output; declare one, as in 'out float FragColor;'", method.name);

    std::set<std::string> seen;  // both branches of an #if may declare a name
    for (const Declaration& variable : whole.text.variables) {
        if ((variable.storage != "uniform" && variable.storage != "in") || !seen.insert(variable.name).second)
            continue;
        try {
            add_variable(method, whole, variable);
        } catch (const Error& error) {
            throw Error("{}: {}", whole.source.place(whole.source.lines()[variable.line]), error.what());
        }
    }
    find_constants(whole);
    list_candidates(whole);
    for (const WholeShader::Variable& variable : whole.variables)
        if (variable.array_size && variable.candidates.front().input == WholeInput::Kernel)
            whole.array_size =
                static_cast<int>(std::clamp(whole.text.number(*variable.array_size).value_or(0.0), 0.0, 1e6));
    method.whole = std::move(whole);
}

}  // namespace ssao
