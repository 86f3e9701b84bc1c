#include "settings/methods/parameter.h"

#include "base/error.h"
#include "base/text.h"

namespace ssao {
namespace {

Domain annotated_domain(const std::string& type, const Annotation& annotation) {
    if (type == "bool") return {Kind::Boolean};
    if (type != "float" && type != "int") throw Error("a parameter must be a float, an int or a bool");
    if (type == "int" && !annotation.choices.empty()) return {Kind::Choice, 0.0, 0.0, annotation.choices};
    if (!annotation.range) throw Error("write the annotation as '// default 1, range 0 to 4: help text'");
    return {type == "int" ? Kind::Integer : Kind::Number, annotation.range->first, annotation.range->second};
}

}  // namespace

Parameter make_parameter(const std::string& name, const Declaration& uniform, const Annotation& annotation) {
    const Domain domain = annotated_domain(uniform.type, annotation);
    const Value fallback = parse_value("default", domain, annotation.default_text);
    Option option{name, Group::Method, domain, annotation.help};
    option.is_expert = annotation.is_expert;
    option.get = [name, domain, fallback](const Settings& s) {
        const auto found = s.occlusion.parameters.find(name);
        if (found == s.occlusion.parameters.end()) return Value(fallback);
        // The value may be left from another method, or from before the shader was edited.
        return try_parse_value(domain, to_text(found->second)).value_or(fallback);
    };
    option.set = [name](Settings& s, const Value& value) { s.occlusion.parameters[name] = value; };
    return {option,
            uniform.name,
            fallback,
            uniform.line,
            domain.kind == Kind::Boolean || domain.kind == Kind::Choice,
            annotation.switches_pyramid};
}

std::string option_name(std::string_view identifier) {
    return replace_all(lower(trim(identifier)), "_", "-");
}

}  // namespace ssao
