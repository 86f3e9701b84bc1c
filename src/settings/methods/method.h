#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "glsl/shader_source.h"
#include "settings/methods/parameter.h"
#include "settings/methods/whole_shader.h"

namespace ssao {

/// An AO method: the source of its occlusion() function, and the options that it declares.
struct Method {
    std::string name;
    ShaderSource source;  // begins with the library, unless it is a whole shader
    std::vector<Parameter> parameters;
    std::optional<WholeShader> whole;

    // Which optional parts of the library its own source calls.
    bool marches_rays = false;
    bool reads_pyramid = false;
    bool reads_layers = false;
    bool notes_bent_normal = false;  // otherwise the surface normal stands in
};

using MethodPointer = std::shared_ptr<const Method>;

/// What every method's source begins with.
ShaderSource method_library();

std::span<const MethodPointer> built_in_methods();
std::vector<std::string> built_in_method_names();
inline bool is_built_in(const Method& method) { return method.source.disk_files().empty(); }

/// Whether it reads the depth pyramid, and has no switch tagged [depth pyramid] that is off.
bool needs_depth_pyramid(const Method& method, const Settings& settings);

/// A built-in method, or else the user's file, read anew. A malformed annotation is an Error with file and
/// line.
MethodPointer load_method(const std::string& name);
/// The same, as if the file held `text`.
MethodPointer method_from_text(const std::string& name, std::string_view text);

}  // namespace ssao
