#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "glsl/tokens.h"

namespace ssao {

/// A variable or macro that a shader declares.
struct Declaration {
    std::string storage;  // uniform, in, out, const, #define, or empty
    std::string type;
    std::string name;  // "camera.near" for a member of a struct
    std::optional<std::string> array_size;
    std::string initial_value;
    std::string comment;   // after the slashes on its line
    std::size_t line = 0;  // in ShaderSource::lines
    bool has_line_to_itself = true;

    // Indices of tokens.
    std::size_t storage_at = 0;
    std::size_t value_at = 0;  // where the initial value is, or would be
    std::size_t value_end = 0;

    /// The name without that of its struct.
    std::string own_name() const { return name.substr(name.rfind('.') + 1); }
};

/// What can be told of a shader without compiling it. Both branches of an #if are read.
struct Declarations {
    Tokens tokens;
    std::vector<Declaration> variables;  // outside functions; a struct is listed as its members
    std::vector<Declaration> locals;  // macros, and the floats and ints that functions declare with a value
    std::map<std::string, int> mentions;  // of each word
    int mains = 0;

    /// The value of literals, macros and variables joined by * and /. A uniform has none.
    std::optional<double> number(std::string_view text, int depth = 0) const;
};

/// Reads the lines from `first_line` on.
Declarations find_declarations(const ShaderSource& source, std::size_t first_line);

}  // namespace ssao
