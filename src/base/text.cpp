#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <locale>
#include <numeric>
#include <sstream>
#include <utility>

#include "base/encoding.h"

namespace ssao {
namespace {

/// Swapping two neighbours counts as one edit, since it is the commonest slip.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        const std::vector<std::size_t> two_above = std::exchange(above, row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), above[j] + 1, row[j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], two_above[j - 2] + 1);
        }
    }
    return row.back();
}

}  // namespace

std::string lower(std::string_view text) {
    std::string result(text);
    for (char& c : result)
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    return result;
}

std::string_view trim(std::string_view text) {
    const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::string join(std::span<const std::string> pieces, std::string_view separator) {
    std::string result;
    for (const std::string& piece : pieces) {
        if (&piece != pieces.data()) result += separator;
        result += piece;
    }
    return result;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::optional<double> parse_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0.0;
#ifdef __cpp_lib_to_chars
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
#else  // Apple's standard library has no from_chars for doubles.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    if (!(stream >> std::noskipws >> value) || !stream.eof()) return std::nullopt;
#endif
    if (!std::isfinite(value)) return std::nullopt;
    return value;
}

std::string three_digits(double value) {
    if (!std::isfinite(value)) return fmt::format("{}", value);
    const std::string rounded = fmt::format("{:.2e}", value);  // rounding may raise the exponent
    const int exponent = std::stoi(rounded.substr(rounded.find('e') + 1));
    // Adding 0 turns -0 into 0.
    return fmt::format("{:.{}f}", parse_number(rounded).value_or(value) + 0.0, std::max(2 - exponent, 0));
}

std::optional<std::string> nearest_name(std::string_view name, std::span<const std::string> candidates) {
    const std::string wanted = lower(name.substr(0, 64));
    std::optional<std::string> nearest;
    std::size_t least = wanted.size() / 2 + 1;
    for (const std::string& candidate : candidates) {
        std::size_t distance = edit_distance(wanted, lower(candidate));
        if (wanted.size() >= 4 && candidate.find(wanted) != std::string::npos)
            distance = std::min<std::size_t>(distance, 2);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t kLongest = 60;
    std::u32string letters = code_points(text.substr(0, 4 * kLongest + 4));
    if (letters.size() > kLongest) letters = letters.substr(0, kLongest) + U"...";
    std::string result;
    for (const char32_t letter : letters)
        append_utf8(result, letter < 0x20 || (letter >= 0x7f && letter < 0xa0) ? U'?' : letter);
    return result;
}

}  // namespace ssao
