#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ssao {

/// Changes ASCII letters only.
std::string lower(std::string_view text);
std::string_view trim(std::string_view text);

/// Keeps empty pieces.
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(std::span<const std::string> pieces, std::string_view separator);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

/// The whole of `text` as a finite number, whatever the locale.
std::optional<double> parse_number(std::string_view text);

/// Three significant digits, with no exponent: 1230, 48.0, 0.0312.
std::string three_digits(double value);

/// The candidate that the fewest edits turn into `name`, if it is near enough to be what was meant.
std::optional<std::string> nearest_name(std::string_view name, std::span<const std::string> candidates);

/// A piece of someone's input, made short and free of control characters so it can stand in a message.
std::string excerpt(std::string_view text);

}  // namespace ssao
