#pragma once

#include <functional>
#include <optional>

#include "glsl/tokens.h"

// Edits that let us watch a user's shader run. The functions that they call are in shaders/host/.
namespace ssao {

enum class Loops {
    All,
    Uncounted,  // leaves "for (...; i < n; ++i)" for the compiler to unroll
};

/// Adds lab_step() to the conditions of loops, which ends them once a pixel has taken too many steps.
void guard_loops(Tokens& tokens, Loops loops);

/// Passes the coordinate of each texture read through lab_read(number, coordinate). `number_of` is given the
/// text of the sampler, and returns nothing to leave that read alone.
void wrap_texture_reads(Tokens& tokens,
                        const std::function<std::optional<int>(const std::string&)>& number_of);

void rename_word(Tokens& tokens, std::string_view word, std::string_view to);

}  // namespace ssao
