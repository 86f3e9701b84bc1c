#include "study/figure/color_key.h"

#include <fmt/format.h>

#include "base/text.h"
#include "render/passes/optional/view_pass.h"

namespace ssao {
namespace {

ColorKey error_key(std::string_view darker, std::string_view brighter) {
    return {{kTooDarkColor, glm::vec3(1.0F), kTooBrightColor},
            fmt::format("−{} {}", kErrorRange, darker),
            "0",
            fmt::format("{} +{}", brighter, kErrorRange)};
}

ColorKey length_key(std::string name, glm::vec3 color, glm::vec2 range) {
    const auto text = [](double length) { return replace_all(three_digits(length), "-", "−"); };
    return {{glm::vec3(0.0F), color}, text(range.x), std::move(name), text(range.y)};
}

}  // namespace

// The ranges are those of shaders/passes/view_colors.frag.
std::vector<ColorKey> color_keys(const Setup& setup) {
    const Settings& settings = setup.settings;
    if (settings.comparison == Comparison::Difference) return {error_key("B darker", "B brighter")};
    if (settings.view == View::Error) return {error_key("too dark", "too bright")};
    if (settings.view != View::Depth && settings.view != View::Positions) return {};

    const glm::vec2 depths = depth_range(setup.stage().bounds, setup.camera());
    if (settings.view == View::Depth) return {length_key("depth", glm::vec3(1.0F), depths)};
    const glm::vec2 across = glm::vec2(-0.2F, 0.2F) * (depths.y - depths.x);
    return {length_key("x", {1, 0, 0}, across), length_key("y", {0, 1, 0}, across),
            length_key("z", {0, 0, 1}, -depths)};
}

}  // namespace ssao
