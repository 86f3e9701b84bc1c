#include "scene/builtin/built_in.h"
#include "scene/builtin/shapes.h"

namespace ssao {

BuiltInScene build_atrium() {
    using namespace builtin;
    Scene scene;
    add_part(scene, {.name = "walls"}, moulded_block(14.0F, 24.0F, {{0.0F, 9.0F}, {0.0F, 0.0F}}));
    const Mesh column =
        lathe(joined({bead(0.35F, 0.0F, 0.2F), {{0.28F, 0.2F}, {0.24F, 3.8F}}, bead(0.3F, 3.8F, 4.0F)}), 32);
    Mesh stone;
    for (const float x : {-4.0F, 4.0F}) {
        stone.add(box(0.9F, 0.5F, 23.0F), at(x, 4.0F, 0.0F));
        for (const float y : {0.0F, 4.5F})
            for (const float z : {-9.0F, -6.0F, -3.0F, 0.0F, 3.0F, 6.0F}) stone.add(column, at(x, y, z));
    }
    stone.add(sphere(1.0F, 48), at(0.0F, 1.0F, 0.0F));
    add_part(scene, {.name = "stone", .diffuse = {0.75F, 0.66F, 0.52F}}, stone);
    return {std::move(scene),
            {{1.0F, 1.8F, 9.0F}, {0.0F, 2.8F, 0.0F}},
            {fading_light({0.0F, 7.0F, 3.0F}, glm::vec3(1.0F), 12.0F)},
            0.6F};
}

}  // namespace ssao
