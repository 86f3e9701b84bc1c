#pragma once

#include <functional>
#include <string>

#include "settings/settings.h"
#include "settings/value.h"

namespace ssao {

/// The panel's sections and the manual's headings.
enum class Group {
    Main,
    Method,
    Sampling,
    Layers,
    Blur,
    Lighting,
    Scene,
    Camera,
    Paint,
    Range,
    Comparison,
    Output
};

/// One setting, declared once. Its flag, JSON key, slider, tooltip and manual entry all come from this.
struct Option {
    std::string name;
    Group group = Group::Main;
    Domain domain;
    std::string help;
    std::function<Value(const Settings&)> get;
    std::function<void(Settings&, const Value&)> set;

    /// Whether it has any effect under the given settings. Empty means always.
    std::function<bool(const Settings&)> applies;

    /// The shader uniform that it feeds. A method that never reads that uniform has no use for the option.
    std::string uniform;

    /// Only a preset or an old file needs it, so the panel and the manual list it apart.
    bool is_expert = false;
};

}  // namespace ssao
