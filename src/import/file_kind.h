#pragma once

#include <fstream>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "base/files.h"

namespace ssao {

/// Leaves `input` at its start.
std::string first_bytes(std::istream& input, std::size_t count = 4096);

/// What a file that starts so really is, if it is a common result of a failed download: "a web page, ...".
std::optional<std::string> failed_download(std::string_view start);

/// The picture format with this signature, such as "WebP".
std::optional<std::string> picture_format(std::string_view start);

/// Throws if a file that should be `what` ("a model") is something else that can be named.
void check_file_kind(std::string_view start, const std::string& file_name, std::string_view what,
                     bool must_be_text);

}  // namespace ssao
