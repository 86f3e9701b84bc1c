#pragma once

#include <string>
#include <string_view>

#include "cli/command.h"

namespace ssao::cli {

/// The window's help is also the program's, and lists the other commands.
std::string help_text(const Command& command);

/// `term` on the left, and `meaning` wrapped in a column beside it.
std::string help_entry(std::string_view term, std::string_view meaning);

}  // namespace ssao::cli
