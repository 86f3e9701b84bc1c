#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ssao::viewer {

/// A few lines of a built-in shader, named by a piece of the first and a piece of the last.
struct ShaderExcerpt {
    std::string_view file;  // under shaders/
    std::string_view first;
    std::string_view last;

    /// Cut from the shader that the program runs, without its comments and its notes for the inspector. Empty
    /// if either piece is no longer there.
    std::vector<std::string> lines() const;
};

}  // namespace ssao::viewer
