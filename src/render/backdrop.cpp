#include "render/backdrop.h"

#include "render/gbuffer.h"

namespace ssao {

gl::Program& set_backdrop(gl::Program& program, const Camera& camera, const Stage& stage,
                          const Background& background) {
    return set_camera(program, camera)
        .set("up", glm::mat3(camera.view()) * stage.up)
        .set("backdrop_low", background.color.value_or(stage.backdrop.low))
        .set("backdrop_high", background.color.value_or(stage.backdrop.high))
        .set("floor_level", stage.floor_level.value_or(0.0F) - glm::dot(camera.eye, stage.up));
}

}  // namespace ssao
