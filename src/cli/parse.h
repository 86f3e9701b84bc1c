#pragma once

#include <span>
#include <string>

#include "cli/command.h"

namespace ssao::cli {

/// The command that the first word names, or else the window. A word that looks like a misspelt command is a
/// UsageError.
const Command& find_command(std::span<const std::string> words);

/// `words` are those after the command's name.
Arguments parse_arguments(const Command& command, std::span<const std::string> words);

}  // namespace ssao::cli
