#include "glsl/tokens.h"

namespace ssao {
namespace {

bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }

std::size_t token_length(std::string_view text) {
    const bool is_number =
        is_decimal_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_decimal_digit(text[1]));
    if (!is_number && !is_word_character(text[0])) return 1;
    std::size_t length = 1;
    for (; length < text.size(); ++length) {
        const char c = text[length];
        const bool is_exponent_sign = c == '-' && (text[length - 1] == 'e' || text[length - 1] == 'E');
        if (!is_word_character(c) && !(is_number && (c == '.' || is_exponent_sign))) break;
    }
    return length;
}

}  // namespace

bool is_word_character(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_decimal_digit(c) || c == '_';
}

Tokens::Tokens(const ShaderSource& source, std::size_t first) : first_line(first) {
    bool in_comment = false;
    bool in_directive = false;
    for (std::size_t line = first; line < source.lines().size(); ++line) {
        in_directive = in_directive && list.back().text == "\\" && list.back().line + 1 == line;
        bool follows_space = false;
        for (std::string_view text = source.lines()[line].text; !text.empty();) {
            std::size_t length = 1;
            const std::size_t before = size();
            if (text.starts_with(in_comment ? "*/" : "/*")) {
                in_comment = !in_comment;
                length = 2;
            } else if (!in_comment && text.starts_with("//")) {
                comments[line] = text.substr(2);
                break;
            } else if (!in_comment && text[0] != ' ' && text[0] != '\t') {
                length = token_length(text);
                in_directive = in_directive || text[0] == '#';
                list.push_back(
                    {std::string(text.substr(0, length)), line, size(), follows_space, in_directive});
            }
            follows_space = size() == before;
            text.remove_prefix(length);
        }
    }
}

std::size_t Tokens::find(std::size_t from, std::string_view ends) const {
    for (int depth = 0; from < size(); ++from) {
        if (list[from].text.size() != 1) continue;
        const char c = list[from].text[0];
        if (depth <= 0 && ends.find(c) != std::string_view::npos) return from;
        depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }
    return size();
}

std::string Tokens::joined(std::size_t from, std::size_t to) const {
    std::string text;
    for (; from < to; ++from) text += (*this)[from];
    return text;
}

void Tokens::replace(std::size_t from, std::size_t to, std::string_view text) {
    for (std::size_t i = from; i < to && i < size(); ++i) list[i].text = i == from ? text : "";
}

void Tokens::wrap(std::size_t from, std::size_t to, std::string_view before, std::string_view after) {
    if (from >= to || to > size()) return;
    list[from].text.insert(0, before);
    list[to - 1].text += after;
}

ShaderSource Tokens::written_to(ShaderSource source) const {
    std::vector<std::string> lines(source.lines().size());
    for (const Token& token : list) lines[token.line] += (token.follows_space ? " " : "") + token.text;
    for (const auto& [line, comment] : comments) lines[line] += " //" + comment;
    for (std::size_t line = lines.size(); line-- > first_line;) source.replace_line(line, lines[line]);
    return source;
}

}  // namespace ssao
