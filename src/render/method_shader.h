#pragma once

#include "gl/program.h"
#include "glsl/annotations.h"

// The shader of pass 2 is lib/method.glsl, then a method's own file, then passes/occlusion.frag.
namespace ssao {

/// A built-in method such as "methods/hemisphere.glsl", with each of its parameters at its default.
gl::Programs method_with_defaults(std::string_view file);

/// A method's parameter as a constant, followed by the constants that name its choices. It is one line, so
/// that later lines keep their numbers in compile errors.
std::string constant_declaration(std::string_view type, std::string_view name, std::string_view value,
                                 const std::vector<std::string>& choices);

}  // namespace ssao
