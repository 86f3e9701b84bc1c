#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "settings/methods/method.h"

namespace ssao {

enum class PresetGroup { Default, Teaching, Published, Ours };

struct Preset {
    std::string_view name;
    std::string_view title;  // for the window's list
    PresetGroup group = PresetGroup::Default;
    std::string_view summary;
    std::string options;  // NAME=VALUE, separated by spaces: what differs from the defaults
};

std::span<const Preset> presets();
std::vector<std::string> preset_names();

/// Applies options written as in a preset.
void assign_words(Settings& settings, std::string_view words);

/// Sets the method with all its options, the blur and the shading model. The radius stays.
void apply_preset(Settings& settings, std::string_view name);

/// Changes the method. A preset's numbers suit its own method, so those that the user has left alone move to
/// where the new one starts: power 1 for a user's shader, say.
void choose_method(Settings& settings, const std::string& name);

/// Whether an option that presets set is not as the settings' own preset has it.
bool departs_from_preset(const Settings& settings, const Method& method);

}  // namespace ssao
