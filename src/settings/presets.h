#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "settings/settings.h"

namespace ssao {

struct Preset {
    std::string_view name;
    std::string_view summary;
    std::string_view options;  // NAME=VALUE, separated by spaces: what differs from the defaults
};

std::span<const Preset> presets();
std::vector<std::string> preset_names();

/// Sets the method with all its options, the blur and the shading model. The radius stays.
void apply_preset(Settings& settings, std::string_view name);

}  // namespace ssao
