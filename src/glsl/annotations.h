#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ssao {

/// What the comment after a uniform says of it:
///     uniform float falloff;  // default 2, range 0 to 8: How quickly far occluders fade.
struct Annotation {
    std::string default_text;
    std::optional<std::pair<double, double>> range;
    std::vector<std::string> choices;
    std::string help;
    // Tags, which stand before the colon.
    bool is_expert = false;         // [expert] keeps it out of the main lists
    bool switches_pyramid = false;  // [depth pyramid]: while this switch is off, no pyramid is built
};

/// `comment` is what follows the slashes. Nothing unless it begins with the word "default" and a value.
std::optional<Annotation> parse_annotation(std::string_view comment);

}  // namespace ssao
