#pragma once

#include "gl/program.h"
#include "study/frame/setup.h"

// The inputs of lib/display.glsl, which turns linear values into the colours that are shown and saved.
namespace ssao {

/// What that and composite.frag need defined for a view.
std::string view_define(View view);

gl::Defines display_defines(const Settings& settings);

/// Sets the uniforms of error_color alone.
gl::Program& set_error_colors(gl::Program& program);
/// Sets them all, with those of the backdrop.
gl::Program& set_display(gl::Program& program, const Camera& camera, const Setup& setup);

}  // namespace ssao
