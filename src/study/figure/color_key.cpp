#include "study/figure/color_key.h"

#include <fmt/format.h>

#include "base/text.h"

namespace ssao {
namespace {

ColorKey error_key(double range, std::string_view darker, std::string_view brighter) {
    return {{kTooDarkColor, glm::vec3(1.0F), kTooBrightColor},
            fmt::format("−{} {}", range, darker),
            "0",
            fmt::format("{} +{}", brighter, range)};
}

ColorKey length_key(std::string name, glm::vec3 color, glm::vec2 range) {
    const auto text = [](double length) { return replace_all(three_digits(length), "-", "−"); };
    return {{glm::vec3(0.0F), color}, text(range.x), std::move(name), text(range.y)};
}

}  // namespace

// The ranges are those of shaders/passes/view_colors.frag.
std::vector<ColorKey> color_keys(const Setup& setup) {
    const Settings& settings = setup.settings;
    if (settings.comparison == Comparison::Difference) {
        // The key is part of a saved picture, so files of format versions 1 and 2 keep their wording.
        const bool is_old = settings.scene.staging != Staging::Natural;
        return {error_key(settings.range.error, is_old ? "too dark" : "B darker",
                          is_old ? "too bright" : "B brighter")};
    }
    if (settings.view == View::Error) return {error_key(settings.range.error, "too dark", "too bright")};
    if (settings.view != View::Depth && settings.view != View::Positions) return {};

    const glm::vec2 depths = setup.depth_range();
    const std::string scale = settings.range.depth_scale == DepthScale::Log ? " (log)" : "";
    if (settings.view == View::Depth) return {length_key("depth" + scale, glm::vec3(1.0F), depths)};
    const glm::vec2 across = glm::vec2(-0.2F, 0.2F) * (depths.y - depths.x);
    return {length_key("x", {1, 0, 0}, across), length_key("y", {0, 1, 0}, across),
            length_key("z" + scale, {0, 0, 1}, -depths)};
}

}  // namespace ssao
