#include "scene/builtin/built_in.h"
#include "scene/builtin/shapes.h"

namespace ssao {

BuiltInScene build_room() {
    using namespace builtin;
    Scene scene;
    add_part(scene, {.name = "walls"}, moulded_block(6.0F, 6.0F, {{0.0F, 3.0F}, {0.0F, 0.0F}}));
    Mesh things;
    things.add(sphere(0.5F, 48), at(0.0F, 0.5F, -1.5F));
    things.add(chamfered_box(1.0F, 1.0F, 1.0F, 0.02F), at(-1.5F, 0.0F, -2.0F) * about_y(0.4F));
    things.add(torus(0.4F, 0.3F, 48, 20), at(1.2F, 0.15F, -1.0F));
    add_part(scene, {.name = "things", .diffuse = {0.7F, 0.4F, 0.3F}}, things);
    return {std::move(scene),
            {{1.5F, 1.6F, 2.5F}, {0.0F, 0.6F, -1.5F}},
            {fading_light({0.0F, 2.4F, 0.5F}, glm::vec3(1.0F), 4.0F)},
            0.5F};
}

}  // namespace ssao
