#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace ssao {

using Auto = std::monostate;

/// Integers are doubles; choices, paths and JSON are strings.
using Value = std::variant<Auto, bool, double, std::string, glm::dvec3, glm::ivec2>;

enum class Kind { Boolean, Integer, Number, Choice, Text, Point, Size, Json, Color, Pairs };

/// The sRGB colour that "#rrggbb" names, from 0 to 1.
std::optional<glm::vec3> parse_color(std::string_view text);

/// The values that an option takes.
struct Domain {
    Kind kind = Kind::Number;
    double min = 0.0;
    double max = 0.0;
    std::vector<std::string> choices;
    bool allows_auto = false;
};

std::optional<Value> try_parse_value(const Domain& domain, std::string_view text);

/// Throws a UsageError that names the option and what it takes.
Value parse_value(std::string_view option, const Domain& domain, std::string_view text);

/// Exact: parse_value gives the same value back.
std::string to_text(const Value& value);

/// Rounded, for people to read.
std::string to_label(const Value& value);

/// The place of `value` among the domain's choices.
int choice_index(const Domain& domain, const Value& value);

std::string_view kind_name(Kind kind);

/// Such as "a whole number from 1 to 256".
std::string describe(const Domain& domain);

}  // namespace ssao
