#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "base/files.h"
#include "settings/assign.h"
#include "settings/settings.h"

namespace ssao {

/// The keyword of the iTXt chunk in which a PNG carries its settings.
constexpr const char* kSettingsKeyword = "ssao-lab";

/// JSON with every option written out and file paths made absolute. `method` is the one that the settings
/// name.
std::string write_settings(const Settings& settings, const Method& method);

/// Applies settings JSON on top of `settings`. Relative paths in it are looked for in `folder` first.
/// `method`, if given, stands in for the one in the text, whose file may have moved.
void read_settings(Settings& settings, std::string_view text, const fs::path& folder = {},
                   const std::optional<std::string>& method = {});

/// Applies a settings file, or a PNG that this program wrote. On an error, `settings` is left as it was.
void load_settings(Settings& settings, const fs::path& path, const std::optional<std::string>& method = {});

std::string write_pinned(const std::shared_ptr<const Settings>& pinned);
std::shared_ptr<const Settings> read_pinned(std::string_view text);

}  // namespace ssao
