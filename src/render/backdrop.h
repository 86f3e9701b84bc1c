#pragma once

#include "gl/program.h"
#include "study/frame/setup.h"

namespace ssao {

inline bool is_transparent(const Settings& settings) { return settings.lighting.background == "transparent"; }

/// Sets the uniforms of lib/backdrop.glsl, with those of the camera.
gl::Program& set_backdrop(gl::Program& program, const Camera& camera, const Setup& setup);

}  // namespace ssao
