#include "settings/methods/method.h"

#include <algorithm>
#include <array>
#include <optional>

#include "base/error.h"
#include "base/resources.h"
#include "base/text.h"
#include "settings/assign.h"

namespace ssao {
namespace {

/// Options that came after the first release. Shaders were free to use these names then, and still are.
constexpr std::array kSharedNames = {
    "kernel-shape", "temporal",           "layer-method",      "layer-resolution", "half-floats",
    "blur-tent",    "box-stops-at-edges", "ambient-direction", "tone-curve",       "background",
    "bent-normals", "viewpoint",          "staging",           "deband",           "bind",
    "assume"};

bool is_taken(const std::string& name, const Method& method) {
    for (const Parameter& parameter : method.parameters)
        if (parameter.option.name == name) return true;
    if (std::find(kSharedNames.begin(), kSharedNames.end(), name) != kSharedNames.end()) return false;
    for (const Option* option : options_for({}))
        if (option->name == name) return true;
    return name == "version";  // a settings file's own key
}

void add_annotated_parameter(Method& method, const Declaration& uniform) {
    const std::optional<Annotation> annotation = parse_annotation(uniform.comment);
    if (!annotation || !uniform.has_line_to_itself || uniform.array_size || !uniform.initial_value.empty())
        throw Error(
            "nothing would set this uniform; write 'uniform float name;  // default 1, range 0 to 4: help'");
    const std::string name = option_name(uniform.name);
    Parameter parameter = make_parameter(name, uniform, *annotation);
    if (is_taken(name, method)) throw Error("'{}' is already an option; give the uniform another name", name);
    method.parameters.push_back(std::move(parameter));
}

/// `add_own_source` appends the method's own lines to a source.
MethodPointer parse_method(const std::string& name,
                           const std::function<void(ShaderSource&)>& add_own_source) {
    auto method = std::make_shared<Method>(Method{name, method_library()});
    const std::size_t first_line = method->source.lines().size();
    add_own_source(method->source);
    const Declarations declarations = find_declarations(method->source, first_line);
    if (declarations.mains > 0) {
        method->source = {};
        add_own_source(method->source);
        read_whole_shader(*method);
        return method;
    }
    const auto mentions = [&](std::initializer_list<const char*> words) {
        return std::any_of(words.begin(), words.end(),
                           [&](const char* word) { return declarations.mentions.contains(word); });
    };
    method->marches_rays = mentions({"kPointsPerRay"});
    method->reads_pyramid = mentions({"pyramid_sample", "coarse_position_at", "depth_pyramid"});
    method->reads_layers = mentions({"layers_at", "depth_layers"});
    method->notes_bent_normal = mentions({"note_bent_normal"});
    for (const Declaration& variable : declarations.variables) {
        try {
            if (variable.storage == "uniform") add_annotated_parameter(*method, variable);
        } catch (const Error& error) {
            throw Error("{}: {}", method->source.place(method->source.lines()[variable.line]), error.what());
        }
    }
    return method;
}

}  // namespace

std::vector<std::string> built_in_method_names() {
    constexpr std::string_view kFolder = "shaders/methods/";
    std::vector<std::string> names;
    for (const Resource& resource : embedded_files())
        if (resource.name.starts_with(kFolder) &&
            resource.name.find('/', kFolder.size()) == std::string_view::npos)
            names.push_back(replace_all(resource.name.substr(kFolder.size()), ".glsl", ""));
    return names;
}

std::span<const MethodPointer> built_in_methods() {
    static const std::vector<MethodPointer> methods = [] {
        std::vector<MethodPointer> all;
        for (const std::string& name : built_in_method_names())
            all.push_back(parse_method(
                name, [&](ShaderSource& own) { own.add_built_in("methods/" + name + ".glsl"); }));
        return all;
    }();
    return methods;
}

MethodPointer load_method(const std::string& name) {
    for (const MethodPointer& method : built_in_methods())
        if (method->name == name) return method;
    return parse_method(name, [&](ShaderSource& own) { own.add_file(name); });
}

MethodPointer method_from_text(const std::string& name, std::string_view text) {
    return parse_method(name, [&](ShaderSource& own) { own.add_text(name, text); });
}

bool needs_depth_pyramid(const Method& method, const Settings& settings) {
    for (const Parameter& parameter : method.parameters)
        if (parameter.switches_pyramid && parameter.option.get(settings) == Value(false)) return false;
    return method.reads_pyramid;
}

ShaderSource method_library() {
    ShaderSource source;
    source.add_built_in("lib/method.glsl");
    return source;
}

}  // namespace ssao
