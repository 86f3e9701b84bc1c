#pragma once

#include <vector>

#include "scene/staging/stage.h"

namespace ssao {

/// Y is up and lengths are in metres.
struct BuiltInScene {
    Scene scene;
    Viewpoint viewpoint;
    std::vector<Light> lights;
    float radius = 1.0F;
};

namespace builtin {
BuiltInScene build_atrium();
BuiltInScene build_room();
}  // namespace builtin

}  // namespace ssao
