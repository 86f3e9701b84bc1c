#include "scene/builtin/built_in.h"

#include <array>

namespace ssao {

std::span<const std::string> built_in_scene_names() {
    static const std::array<std::string, 2> names{"atrium", "room"};
    return names;
}

std::optional<BuiltInScene> build_scene_named(std::string_view name) {
    if (name == "atrium") return builtin::build_atrium();
    if (name == "room") return builtin::build_room();
    return std::nullopt;
}

}  // namespace ssao
