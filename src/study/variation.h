#pragma once

#include <string>
#include <vector>

namespace ssao {

/// One --vary: an option, and the values to give it as a flag would.
struct Variation {
    std::string option;
    std::vector<std::string> values;
};

}  // namespace ssao
