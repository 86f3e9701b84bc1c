#pragma once

#include <span>
#include <string_view>

#include "settings/option.h"

namespace ssao {

/// The options that every method shares. A method declares its own in its shader: see method.h.
std::span<const Option> common_options();

std::string_view group_title(Group group);

}  // namespace ssao
