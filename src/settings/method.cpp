#include "settings/method.h"

#include <algorithm>
#include <optional>

#include "base/error.h"
#include "base/resources.h"
#include "base/text.h"
#include "settings/assign.h"

namespace ssao {
namespace {

std::vector<std::string> words_of(std::string_view text, std::string_view separators) {
    std::string spaced(text);
    std::replace_if(
        spaced.begin(), spaced.end(), [&](char c) { return separators.find(c) != std::string_view::npos; },
        ' ');
    std::vector<std::string> words;
    for (const std::string_view word : split(spaced, ' '))
        if (!word.empty()) words.emplace_back(word);
    return words;
}

/// `words` is the annotation up to its colon: "default D", then "range A to B" or "choices A B C".
Domain annotated_domain(const std::string& type, const std::vector<std::string>& words) {
    if (type == "bool") return {Kind::Boolean};
    if (type != "float" && type != "int") throw Error("a parameter must be a float, an int or a bool");
    if (type == "int" && words.size() > 3 && words[2] == "choices")
        return {Kind::Choice, 0.0, 0.0, {words.begin() + 3, words.end()}};
    if (words.size() == 6 && words[2] == "range" && words[4] == "to") {
        const std::optional<double> min = parse_number(words[3]);
        const std::optional<double> max = parse_number(words[5]);
        if (min && max && *min < *max && *min >= -1e9 && *max <= 1e9)
            return {type == "int" ? Kind::Integer : Kind::Number, *min, *max};
    }
    throw Error("write the annotation as '// default 1, range 0 to 4: help text'");
}

std::optional<Parameter> parse_parameter(std::string_view line) {
    const std::size_t slashes = line.find("//");
    const std::vector<std::string> code = words_of(line.substr(0, slashes), "\t;");
    if (code.empty() || code[0] != "uniform") return std::nullopt;

    const std::string_view comment = slashes == std::string_view::npos ? "" : line.substr(slashes + 2);
    const std::size_t colon = comment.find(':');
    const std::vector<std::string> words = words_of(comment.substr(0, colon), "\t,|");
    const bool one_value = code.size() == 3 && code[2].find_first_of(",[=") == std::string::npos;
    if (!one_value || words.size() < 2 || words[0] != "default")
        throw Error(
            "nothing would set this uniform; write 'uniform float name;  // default 1, range 0 to 4: help'");

    Parameter parameter{.identifier = code[2]};
    Option& option = parameter.option;
    option.name = option_name(code[2]);
    option.group = Group::Method;
    option.domain = annotated_domain(code[1], words);
    option.help = colon == std::string_view::npos ? "" : trim(comment.substr(colon + 1));
    parameter.default_value = parse_value("default", option.domain, words[1]);

    option.get = [name = option.name, domain = option.domain,
                  fallback = parameter.default_value](const Settings& s) {
        const auto found = s.occlusion.parameters.find(name);
        if (found == s.occlusion.parameters.end()) return fallback;
        // The value may be left from another method, or from before the shader was edited.
        return try_parse_value(domain, to_text(found->second)).value_or(fallback);
    };
    option.set = [name = option.name](Settings& s, const Value& value) {
        s.occlusion.parameters[name] = value;
    };
    return parameter;
}

bool is_taken(const std::string& name, const Method& method) {
    for (const Option* option : options_for(method))
        if (option->name == name) return true;
    return name == "version";  // a settings file's own key
}

/// `line` without what block comments cover. `inside` carries an open comment from line to line.
std::string outside_block_comments(std::string_view line, bool& inside) {
    std::string kept;
    while (!line.empty()) {
        if (!inside && line.starts_with("//")) return kept.append(line);
        if (line.starts_with(inside ? "*/" : "/*")) {
            inside = !inside;
            line.remove_prefix(2);
            continue;
        }
        if (!inside) kept += line.front();
        line.remove_prefix(1);
    }
    return kept;
}

}  // namespace

Method parse_method(std::string name, ShaderSource source) {
    Method method{std::move(name), std::move(source)};
    bool in_comment = false;
    for (std::size_t i = method_library().lines().size(); i < method.source.lines().size(); ++i) {
        const ShaderSource::Line& line = method.source.lines()[i];
        try {
            std::optional<Parameter> parameter =
                parse_parameter(outside_block_comments(line.text, in_comment));
            if (!parameter) continue;
            if (is_taken(parameter->option.name, method))
                throw Error("'{}' is already an option; give the uniform another name",
                            parameter->option.name);
            parameter->line = i;
            method.parameters.push_back(std::move(*parameter));
        } catch (const Error& error) {
            throw Error("{}: {}", method.source.place(line), error.what());
        }
    }
    return method;
}

std::vector<std::string> built_in_method_names() {
    constexpr std::string_view kFolder = "shaders/methods/";
    std::vector<std::string> names;
    for (const Resource& resource : embedded_files())
        if (resource.name.starts_with(kFolder))
            names.push_back(replace_all(resource.name.substr(kFolder.size()), ".glsl", ""));
    return names;
}

std::span<const MethodPointer> built_in_methods() {
    static const std::vector<MethodPointer> methods = [] {
        std::vector<MethodPointer> all;
        for (const std::string& name : built_in_method_names()) {
            ShaderSource source = method_library();
            source.add_built_in("methods/" + name + ".glsl");
            all.push_back(std::make_shared<Method>(parse_method(name, std::move(source))));
        }
        return all;
    }();
    return methods;
}

MethodPointer load_method(const std::string& name) {
    for (const MethodPointer& method : built_in_methods())
        if (method->name == name) return method;
    ShaderSource source = method_library();
    source.add_file(name);
    return std::make_shared<Method>(parse_method(name, std::move(source)));
}

ShaderSource method_library() {
    ShaderSource source;
    source.add_built_in("lib/method.glsl");
    return source;
}

std::string option_name(std::string_view identifier) {
    return replace_all(lower(trim(identifier)), "_", "-");
}

}  // namespace ssao
