#pragma once

#include <optional>

#include "gl/program.h"
#include "scene/camera.h"
#include "scene/staging/stage.h"

namespace ssao {

/// What shows where the scene does not.
struct Background {
    std::optional<glm::vec3> color;  // linear; with none, the stage's own backdrop
    bool is_transparent = false;
    bool operator==(const Background&) const = default;
};

/// Sets the uniforms of lib/backdrop.glsl, with those of the camera.
gl::Program& set_backdrop(gl::Program& program, const Camera& camera, const Stage& stage,
                          const Background& background);

}  // namespace ssao
