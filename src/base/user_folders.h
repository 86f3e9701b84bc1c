#pragma once

#include "base/files.h"

// Where each system keeps a user's things. Asking makes no folder.
namespace ssao {

/// For downloads: %LOCALAPPDATA%\ssao-lab on Windows, elsewhere ssao-lab in $XDG_CACHE_HOME or ~/.cache.
fs::path cache_folder();

/// For preferences: %APPDATA%\ssao-lab on Windows, elsewhere ssao-lab in $XDG_CONFIG_HOME or ~/.config.
fs::path config_folder();

/// Where scripts/fetch-sponza.sh, or the user by hand, puts Sponza.
inline fs::path cached_sponza() { return cache_folder() / "sponza" / "sponza.obj"; }

/// ssao-lab in the user's Pictures.
fs::path pictures_folder();

/// Where to save when the user has named no folder: `usual`, unless that cannot be written or the program
/// was opened from Explorer, whose working folder may be a temporary one. Then it is pictures_folder().
fs::path default_screenshot_folder(const fs::path& usual);

}  // namespace ssao
