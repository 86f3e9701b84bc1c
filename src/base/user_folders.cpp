#include "base/user_folders.h"

#ifdef _WIN32
#include <shlobj.h>
#endif

#include "base/error.h"
#include "base/process.h"
#include "base/text.h"

namespace ssao {
namespace {

fs::path or_temporary(const fs::path& folder) {
    std::error_code ignored;
    return folder.is_absolute() ? folder : fs::temp_directory_path(ignored);
}

#ifdef _WIN32
fs::path known_folder(const KNOWNFOLDERID& id) {
    wchar_t* name = nullptr;
    const fs::path folder =
        SHGetKnownFolderPath(id, KF_FLAG_DONT_VERIFY, nullptr, &name) == S_OK ? name : L"";
    CoTaskMemFree(name);
    return or_temporary(folder);
}

fs::path user_cache() { return known_folder(FOLDERID_LocalAppData); }
fs::path user_config() { return known_folder(FOLDERID_RoamingAppData); }
fs::path user_pictures() { return known_folder(FOLDERID_Pictures); }
#else
fs::path home_folder() { return or_temporary(environment("HOME")); }

fs::path xdg_folder(const char* variable, std::string_view usual) {
    const fs::path given = environment(variable);
    return given.is_absolute() ? given : home_folder() / usual;
}

fs::path user_cache() { return xdg_folder("XDG_CACHE_HOME", ".cache"); }
fs::path user_config() { return xdg_folder("XDG_CONFIG_HOME", ".config"); }

/// A desktop names it in the user's language, and notes that as XDG_PICTURES_DIR="$HOME/Bilder".
fs::path user_pictures() {
    const fs::path list = user_config() / "user-dirs.dirs";
    std::error_code ignored;
    const std::string text = fs::is_regular_file(list, ignored) ? read_file(list, 1 << 20) : "";
    for (const std::string_view line : split(text, '\n')) {
        const std::vector<std::string_view> pieces = split(line, '"');
        if (pieces.size() == 3 && pieces[0] == "XDG_PICTURES_DIR=")
            return or_temporary(replace_all(pieces[1], "$HOME", home_folder().string()));
    }
    return home_folder() / "Pictures";
}
#endif

}  // namespace

fs::path cache_folder() { return user_cache() / "ssao-lab"; }

fs::path config_folder() { return user_config() / "ssao-lab"; }

fs::path pictures_folder() { return user_pictures() / "ssao-lab"; }

fs::path default_screenshot_folder(const fs::path& usual) {
    if (is_opened_from_explorer()) return pictures_folder();
    try {
        check_writable(usual / "screenshot.png");
        return usual;
    } catch (const Error&) {
        return pictures_folder();
    }
}

}  // namespace ssao
