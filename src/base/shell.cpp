#include "base/shell.h"

#include <algorithm>

#include "base/text.h"

namespace ssao {
namespace {

bool needs_no_quotes(std::string_view word, std::string_view safe_signs) {
    return !word.empty() && std::all_of(word.begin(), word.end(), [&](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               safe_signs.find(c) != std::string_view::npos;
    });
}

/// For CommandLineToArgvW, to which backslashes are escapes only before a quote.
std::string in_double_quotes(std::string_view word) {
    std::string quoted = "\"";
    std::size_t backslashes = 0;
    for (const char c : word) {
        if (c == '"') quoted.append(backslashes + 1, '\\');
        quoted += c;
        backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return quoted.append(backslashes, '\\') + '"';
}

std::string quote_for_windows(std::string_view word) {
    // To PowerShell a comma makes a list, and -a.b is two words.
    const bool is_split = word.starts_with('-') && word.find_first_of(".:") != std::string_view::npos;
    if (needs_no_quotes(word, "_-+=./:\\") && !is_split) return std::string(word);
    std::string quoted = in_double_quotes(word);
    if (word.find_first_of("\"%") == std::string_view::npos) return quoted;

    // cmd.exe knows no \" and expands %NAME% even in quotes, so each sign that it acts on gets a caret.
    std::string escaped;
    for (const char c : quoted) {
        if (std::string_view("\"%^&|<>()!").find(c) != std::string_view::npos) escaped += '^';
        escaped += c;
    }
    return escaped;
}

}  // namespace

std::string shell_quote(std::string_view word, Shell shell) {
    if (shell == Shell::Windows) return quote_for_windows(word);
    if (needs_no_quotes(word, "_-+=.,/:")) return std::string(word);
    return "'" + replace_all(word, "'", "'\\''") + "'";
}

}  // namespace ssao
