#pragma once

#include "glsl/shader_source.h"

namespace ssao {

/// Rewrites a fragment shader of any GLSL, line for line, so that all its inputs can be set by name.
/// Uniform blocks, storage buffers and input blocks become plain variables or structs, layout and
/// interpolation qualifiers go, and old words such as varying, texture2D and gl_FragColor get their new
/// forms.
ShaderSource respell_fragment_shader(const ShaderSource& source);

}  // namespace ssao
