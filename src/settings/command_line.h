#pragma once

#include <span>
#include <string>

#include "settings/assign.h"

namespace ssao {

/// `word` as a POSIX shell must be given it to pass it on unchanged.
std::string shell_quote(std::string_view word);

/// The shortest `ssao-lab COMMAND ...` that sets up `settings` again, followed by `extra` words.
/// Options in `forced` are written out even where the preset has the same value.
std::string command_line(std::string_view command, const Settings& settings, const Method& method,
                         std::span<const std::string> extra, std::span<const Assignment> forced = {});

}  // namespace ssao
