#pragma once

#include "gl/program.h"
#include "study/frame/setup.h"

namespace ssao {

/// Sets the uniforms of lib/backdrop.glsl, with those of the camera.
gl::Program& set_backdrop(gl::Program& program, const Camera& camera, const Setup& setup);

}  // namespace ssao
