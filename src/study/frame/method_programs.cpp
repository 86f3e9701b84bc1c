#include "study/frame/method_programs.h"

#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "gl/screen.h"

namespace ssao {
namespace {

/// On one line, so that the lines after it keep their numbers.
std::string constant_declaration(const Parameter& parameter, const Value& value) {
    const Domain& domain = parameter.option.domain;
    if (domain.kind == Kind::Boolean)
        return fmt::format("const bool {} = {};", parameter.identifier, std::get<bool>(value));
    std::string text = fmt::format("const int {} = {}", parameter.identifier, choice_index(domain, value));
    for (std::size_t i = 0; i < domain.choices.size(); ++i)
        text +=
            fmt::format(", {}_{} = {}", parameter.identifier, replace_all(domain.choices[i], "-", "_"), i);
    return text + ";";
}

}  // namespace

ShaderSource occlusion_source(const Method& method, const Settings& settings) {
    ShaderSource source = method.whole ? method_library() : method.source;
    if (method.whole) source.add_built_in("lib/whole_shader_result.glsl");
    for (const Parameter& parameter : method.parameters)
        if (parameter.is_constant)
            source.replace_line(parameter.line,
                                constant_declaration(parameter, parameter.option.get(settings)));
    source.add_built_in("passes/occlusion.frag");
    return source;
}

gl::Program& MethodPrograms::get(const Setup& setup, const std::string& variant) {
    constexpr std::size_t kKept = 32;
    const Settings& settings = setup.settings;
    std::vector<Value> constants;
    for (const Parameter& parameter : setup.method->parameters)
        if (parameter.is_constant) constants.push_back(parameter.option.get(settings));

    const auto found = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return entry.method == setup.method && entry.constants == constants;
    });
    if (found != entries_.end()) {
        entries_.splice(entries_.begin(), entries_, found);
    } else {
        entries_.push_front(
            {setup.method, constants, {gl::kScreenVertexShader, occlusion_source(*setup.method, settings)}});
        if (entries_.size() > kKept) entries_.pop_back();
    }
    return entries_.front().programs.variant(
        {gl::define_if(settings.geometry.positions == Positions::Stored, "STORED_POSITIONS"),
         gl::define_if(settings.occlusion.layers.has_any(), "LAYERS"),
         gl::define_if(settings.occlusion.layers.has_any() && settings.occlusion.half_floats,
                       "NARROW_LAYERS"),
         gl::define_if(settings.occlusion.kernel_shape == KernelShape::Spiral, "SPIRAL_KERNEL"),
         gl::define_if(needs_bent_normals(settings), "BENT_NORMALS"), variant});
}

void set_parameters(gl::Program& program, const Setup& setup) {
    for (const Parameter& parameter : setup.method->parameters) {
        if (parameter.is_constant) continue;
        const Domain& domain = parameter.option.domain;
        const Value value = parameter.option.get(setup.settings);
        if (domain.kind == Kind::Number) {
            program.set(parameter.identifier, static_cast<float>(std::get<double>(value)));
        } else if (domain.kind == Kind::Integer) {
            program.set(parameter.identifier, static_cast<int>(std::get<double>(value)));
        } else {
            program.set(parameter.identifier, domain.kind == Kind::Choice
                                                  ? choice_index(domain, value)
                                                  : static_cast<int>(std::get<bool>(value)));
        }
    }
}

}  // namespace ssao
