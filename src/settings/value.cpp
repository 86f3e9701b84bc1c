#include "settings/value.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"
#include "settings/files/file_role.h"

namespace ssao {
namespace {

std::optional<Value> parse_boolean(const std::string& text) {
    if (text == "true" || text == "on" || text == "yes" || text == "1") return true;
    if (text == "false" || text == "off" || text == "no" || text == "0") return false;
    return std::nullopt;
}

std::optional<double> parse_in_range(std::string_view text, const Domain& domain, bool whole) {
    const std::optional<double> number = parse_number(trim(text));
    if (!number || *number < domain.min || *number > domain.max) return std::nullopt;
    if (whole && *number != std::floor(*number)) return std::nullopt;
    return number;
}

std::optional<Value> parse_tuple(const std::string& text, const Domain& domain) {
    const bool is_size = domain.kind == Kind::Size;
    const std::vector<std::string_view> pieces = split(text, is_size ? 'x' : ',');
    if (pieces.size() != (is_size ? 2U : 3U)) return std::nullopt;
    glm::dvec3 numbers(0.0);
    for (int i = 0; i < static_cast<int>(pieces.size()); ++i) {
        const std::optional<double> number = parse_in_range(pieces[i], domain, is_size);
        if (!number) return std::nullopt;
        numbers[i] = *number;
    }
    if (!is_size) return numbers;
    if (numbers.x * numbers.y > static_cast<double>(limits::kImagePixels)) return std::nullopt;
    return glm::ivec2(numbers);
}

template <class FormatNumber>
std::string format_value(const Value& value, FormatNumber number) {
    if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
    if (const auto* scalar = std::get_if<double>(&value)) return number(*scalar);
    if (const auto* text = std::get_if<std::string>(&value)) return *text;
    if (const auto* p = std::get_if<glm::dvec3>(&value))
        return number(p->x) + "," + number(p->y) + "," + number(p->z);
    if (const auto* size = std::get_if<glm::ivec2>(&value)) return fmt::format("{}x{}", size->x, size->y);
    return "auto";
}

}  // namespace

std::optional<glm::vec3> parse_color(std::string_view text) {
    unsigned bits = 0;
    const char* end = text.data() + text.size();
    if (text.size() != 7 || text[0] != '#' || std::from_chars(text.data() + 1, end, bits, 16).ptr != end)
        return std::nullopt;
    return glm::vec3(bits >> 16, bits >> 8 & 255U, bits & 255U) / 255.0F;
}

std::optional<Value> try_parse_value(const Domain& domain, std::string_view text) {
    const std::string word = lower(trim(text));
    if (domain.allows_auto && word == "auto") return Auto();
    switch (domain.kind) {
        case Kind::Boolean:
            return parse_boolean(word);
        case Kind::Integer:
        case Kind::Number:
            if (const auto number = parse_in_range(word, domain, domain.kind == Kind::Integer))
                return *number;
            return std::nullopt;
        case Kind::Point:
        case Kind::Size:
            return parse_tuple(word, domain);
        case Kind::Color:
            if (parse_color(word)) return word;
            break;
        case Kind::Choice:
        case Kind::Text:
        case Kind::Json:
        case Kind::Pairs:
            break;
    }
    for (const std::string& choice : domain.choices)
        if (lower(choice) == word) return choice;
    // Text with choices is the method: one of those, or a shader file.
    if (word.empty() || (!domain.choices.empty() && (domain.kind != Kind::Text || !is_shader_name(word))))
        return std::nullopt;
    return std::string(text);
}

Value parse_value(std::string_view option, const Domain& domain, std::string_view text) {
    if (std::optional<Value> value = try_parse_value(domain, text)) return *value;
    if (text.empty()) throw UsageError("{}: needs {}", option, describe(domain));
    const std::optional<std::string> nearest = nearest_name(trim(text), domain.choices);
    throw UsageError("{}: '{}' is not {}{}", option, excerpt(text), describe(domain),
                     nearest ? "; did you mean '" + *nearest + "'?" : "");
}

std::string to_text(const Value& value) {
    return format_value(value, [](double number) { return fmt::format("{}", number); });
}

std::string to_label(const Value& value) {
    const std::string label = format_value(value, [](double number) {
        return std::abs(number) >= 1000.0 ? fmt::format("{:.0f}", number) : fmt::format("{:.4g}", number);
    });
    return is_shader_name(label) ? utf8(path_from_utf8(label).filename()) : label;
}

int choice_index(const Domain& domain, const Value& value) {
    const auto& choices = domain.choices;
    return static_cast<int>(std::find(choices.begin(), choices.end(), std::get<std::string>(value)) -
                            choices.begin());
}

std::string_view kind_name(Kind kind) {
    constexpr std::array kNames = {"boolean", "integer", "number", "choice", "text",
                                   "point",   "size",    "json",   "color",  "text"};
    return kNames[static_cast<std::size_t>(kind)];
}

std::string describe(const Domain& domain) {
    const std::string or_auto = domain.allows_auto ? ", or auto" : "";
    switch (domain.kind) {
        case Kind::Boolean:
            return "true or false";
        case Kind::Integer:
            return fmt::format("a whole number from {} to {}{}", domain.min, domain.max, or_auto);
        case Kind::Number:
            return fmt::format("a number from {:g} to {:g}{}", domain.min, domain.max, or_auto);
        case Kind::Choice:
            return "one of " + join(domain.choices, ", ");
        case Kind::Text:
            return domain.choices.empty()
                       ? "a path"
                       : "one of " + join(domain.choices, ", ") + ", or a .glsl, .frag or .fs file";
        case Kind::Pairs:
            return "auto, or NAME=VALUE pairs";
        case Kind::Color:
            return "one of " + join(domain.choices, ", ") + ", or a colour as #rrggbb";
        case Kind::Point:
            return fmt::format("x,y,z, each from {:g} to {:g}{}", domain.min, domain.max, or_auto);
        case Kind::Size:
            return fmt::format("WxH, each from {} to {} and at most {} megapixels in all", domain.min,
                               domain.max, limits::kImagePixels / 1'000'000);
        case Kind::Json:
            break;
    }
    return "JSON";
}

}  // namespace ssao
