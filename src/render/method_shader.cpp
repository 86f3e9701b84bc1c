#include "render/method_shader.h"

#include <fmt/format.h>

#include "base/text.h"
#include "gl/screen.h"
#include "glsl/declarations.h"

namespace ssao {

gl::Programs method_with_defaults(std::string_view file) {
    ShaderSource source;
    source.add_built_in("lib/method.glsl");
    const std::size_t first_line = source.lines().size();
    source.add_built_in(file);
    for (const Declaration& uniform : find_declarations(source, first_line).variables)
        if (const std::optional<Annotation> annotation = parse_annotation(uniform.comment))
            source.replace_line(uniform.line,
                                constant_declaration(uniform.type, uniform.name, annotation->default_text,
                                                     annotation->choices));
    source.add_built_in("passes/occlusion.frag");
    return {gl::kScreenVertexShader, source};
}

std::string constant_declaration(std::string_view type, std::string_view name, std::string_view value,
                                 const std::vector<std::string>& choices) {
    if (choices.empty()) return fmt::format("const {0} {1} = {0}({2});", type, name, value);
    const auto constant_for = [&](std::string_view choice) {
        return fmt::format("{}_{}", name, replace_all(choice, "-", "_"));
    };
    std::string text = "const int ";
    for (std::size_t i = 0; i < choices.size(); ++i)
        text += fmt::format("{} = {}, ", constant_for(choices[i]), i);
    return text + fmt::format("{} = {};", name, constant_for(value));
}

}  // namespace ssao
