#pragma once

#include <map>
#include <string>
#include <vector>

#include "glsl/shader_source.h"

namespace ssao {

/// A word, a number or one character of punctuation.
struct Token {
    std::string text;
    std::size_t line = 0;  // in ShaderSource::lines
    std::size_t index = 0;
    bool follows_space = false;
    bool is_in_directive = false;
};

/// A shader's text as tokens. To edit it, change the text of tokens and write them back.
struct Tokens {
    std::vector<Token> list;
    std::map<std::size_t, std::string> comments;  // what follows the slashes, by line
    std::size_t first_line = 0;

    /// Reads the lines from `first` on.
    explicit Tokens(const ShaderSource& source, std::size_t first = 0);
    Tokens() = default;

    std::size_t size() const { return list.size(); }
    /// Empty past either end.
    std::string_view operator[](std::size_t i) const {
        return i < size() ? std::string_view(list[i].text) : std::string_view();
    }
    /// The first token from `from` on that is outside brackets and is one of the characters `ends`, or
    /// size().
    std::size_t find(std::size_t from, std::string_view ends) const;
    /// The tokens of [from, to) without spaces.
    std::string joined(std::size_t from, std::size_t to) const;

    /// Leaves the indices as they are.
    void replace(std::size_t from, std::size_t to, std::string_view text);
    /// Puts text round the tokens of [from, to), which must not be empty.
    void wrap(std::size_t from, std::size_t to, std::string_view before, std::string_view after);

    /// `source`, which these were read from, with the edits. Errors keep their line numbers.
    ShaderSource written_to(ShaderSource source) const;
};

bool is_word_character(char c);

}  // namespace ssao
