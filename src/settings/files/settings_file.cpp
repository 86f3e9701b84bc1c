#include "settings/files/settings_file.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "image/png.h"
#include "settings/files/json.h"
#include "settings/files/migrations.h"
#include "settings/files/saved_paths.h"
#include "settings/options.h"

namespace ssao {
namespace {

// The keys that are not options. No parameter can be named like these, as GLSL names have no spaces.
constexpr const char* kSavedInKey = "saved in";
constexpr const char* kWereAutoKey = "were auto";
constexpr const char* kShaderKey = "shader text";  // of side A

/// Built-in scenes and methods are bare words; a file has an extension.
bool names_a_file(std::string_view option, const std::string& text) {
    return (option == "scene" || option == "method") && path_from_utf8(text).has_extension();
}

Json options_json(const Settings& settings, const Method& method, const fs::path& folder) {
    Json json = {{"version", kFormatVersion}};
    for (const Option* option : options_for(method)) {
        Value value = option->name == "pinned" ? Value("null") : option->get(settings);
        if (option->domain.kind == Kind::Text) {
            const fs::path path = path_from_utf8(to_text(value));
            if (names_a_file(option->name, to_text(value))) value = path_from_folder(path, folder);
            if (option->name == "screenshot-dir" && path.is_absolute()) value = private_path(path);
        }
        json[option->name] = value_to_json(value, option->domain.kind);
    }
    return json;
}

Json pinned_json(const Pinned& pinned, const fs::path& folder) {
    Json json = options_json(pinned.settings, *pinned.method, folder);
    if (!is_built_in(*pinned.method)) json[kShaderKey] = pinned.method->source.user_text();
    return json;
}

Json settings_json(const Settings& settings, const Method& method, const fs::path& folder) {
    Json json = options_json(settings, method, folder);
    if (settings.pinned) json["pinned"] = pinned_json(*settings.pinned, folder);
    if (names_a_file("scene", settings.scene.path) || !is_built_in(method))
        json[kSavedInKey] = private_path(folder);
    return json;
}

/// One key a line, with each list on its key's line.
std::string settings_text(const Json& json) {
    std::vector<std::string> lines;
    for (const auto& item : json.items())
        lines.push_back(fmt::format("  {}: {}", dump_json(item.key()), dump_json(item.value())));
    return "{\n" + join(lines, ",\n") + "\n}\n";
}

int format_version(const Json& version) {
    const std::optional<double> number = parse_number(trim(json_to_text(version, Kind::Number)));
    if (!number || *number < 1.0)
        throw Error("version: '{}' is not a format version; write \"version\": {}",
                    excerpt(dump_json(version)), kFormatVersion);
    if (*number > kFormatVersion)
        throw Error("written by a newer version of ssao-lab (format {}, and this one reads up to {})",
                    *number, kFormatVersion);
    return static_cast<int>(*number);
}

Kind kind_of_key(const std::string& name) {
    for (const Option& option : common_options())
        if (option.name == name) return option.domain.kind;
    return Kind::Number;  // a method's parameter, which is never a list
}

std::string settings_text_of(const fs::path& path) {
    const bool is_png = extension_of(path) == ".png";
    std::string bytes = read_file(path, is_png ? limits::kPictureBytes : limits::kSettingsBytes);
    if (!is_png && !bytes.starts_with("\x89PNG")) return decode_text(std::move(bytes));
    try {
        PngNotes notes = read_png_notes(bytes);
        if (!notes.contains(kSettingsKeyword))
            throw Error("has no settings in it: ssao-lab did not write it, or an editor dropped them");
        return notes[kSettingsKeyword];
    } catch (const Error& error) {
        throw Error("{}: {}", utf8(path), error.what());
    }
}

/// The object with its keys as options are named.
Json with_option_names(const Json& json) {
    if (!json.is_object())
        throw Error("settings must be a JSON object, such as {{\"version\": {}, \"radius\": 60}}",
                    kFormatVersion);
    Json renamed = Json::object();
    for (const auto& item : json.items()) renamed[option_name(item.key())] = item.value();
    return renamed;
}

/// Takes a key out of the object. Null if it has none.
Json take_key(Json& json, const char* key) {
    Json value = json.contains(key) ? json[key] : Json();
    json.erase(key);
    return value;
}

/// A file that cannot be found keeps the name of its old place, for the message.
std::string located(const std::string& name, const std::string& text, const FilePlace& place,
                    const SettingsOrigin& origin) {
    if (name == "screenshot-dir") return utf8(expand_home(text));
    if (!names_a_file(name, text)) return text;
    if (const std::optional<fs::path> found = find_saved_path(text, place)) return utf8(*found);
    if (name == "method" && origin.method) return *origin.method;
    return utf8((expand_home(place.saved_in) / expand_home(text)).lexically_normal());
}

/// `method`, if there is one, is what the JSON names, and is not read from its file.
void apply_options(Settings& settings, Json json, const FilePlace& place, const SettingsOrigin& origin,
                   const MethodPointer& method) {
    if (!json.contains("version")) throw Error("has no version; add \"version\": {}", kFormatVersion);
    const int written_as = format_version(take_key(json, "version"));
    const int version = is_whole_file(json) ? written_as : kFormatVersion;
    for (const Json& name : take_key(json, kWereAutoKey)) json[json_to_text(name, Kind::Number)] = "auto";

    std::vector<Assignment> assignments;
    for (const auto& item : json.items()) {
        const std::string text = json_to_text(item.value(), kind_of_key(item.key()));
        assignments.push_back({item.key(), located(item.key(), text, place, origin)});
    }
    assign(settings, assignments, method);
    if (version <= 2) keep_version_2_look(settings);
    if (version <= 2) keep_old_whole_shader(settings, method);
    if (version == 1) keep_version_1_look(settings);
    if (version == 1 && origin.is_picture) recover_version_1_autos(settings);
}

std::shared_ptr<const Pinned> pinned_from(const Json& given, const FilePlace& place,
                                          const SettingsOrigin& origin) {
    if (given.is_null()) return nullptr;
    try {
        Json json = with_option_names(given);
        if (!json.contains("version")) json["version"] = kFormatVersion;
        json.erase("pinned");
        json.erase(kSavedInKey);
        MethodPointer method;
        if (const Json text = take_key(json, kShaderKey); text.is_string())
            method =
                method_from_text(located("method", json_to_text(json["method"], Kind::Text), place, origin),
                                 text.get<std::string>());
        Settings settings;
        apply_options(settings, json, place, origin, method);
        return pin(settings, method ? method : load_method(settings.occlusion.method));
    } catch (const Error& error) {
        throw UsageError("pinned: {}", error.what());
    }
}

bool is_as_on_disk(const Method& method) {
    try {
        return load_method(method.name)->source.user_text() == method.source.user_text();
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

std::string write_settings(const Settings& settings, const Method& method, const fs::path& folder) {
    return settings_text(settings_json(settings, method, folder));
}

std::string write_resolved_settings(const Settings& resolved, const Settings& given, const Method& method,
                                    const fs::path& folder) {
    Json json = settings_json(resolved, method, folder);
    for (const Option* option : options_for(method))
        if (option->domain.allows_auto && option->get(given) == Value(Auto()) &&
            option->get(resolved) != Value(Auto()))
            json[kWereAutoKey].push_back(option->name);
    return settings_text(json);
}

void read_settings(Settings& settings, std::string_view text, const SettingsOrigin& origin) {
    Json json = with_option_names(parse_json(text));
    const FilePlace place{origin.folder, json_to_text(take_key(json, kSavedInKey), Kind::Text)};
    const bool has_pinned = json.contains("pinned");
    const Json pinned = take_key(json, "pinned");
    apply_options(settings, json, place, origin, nullptr);
    if (has_pinned) settings.pinned = pinned_from(pinned, place, origin);
}

void load_settings(Settings& settings, const fs::path& path, const std::optional<std::string>& method) {
    const std::string text = settings_text_of(path);
    try {
        Settings loaded = settings;
        read_settings(loaded, text, {path.parent_path(), extension_of(path) == ".png", method});
        settings = std::move(loaded);
    } catch (const Error& error) {
        throw Error("{}: {}", utf8(path), error.what());
    }
}

std::string write_pinned(const std::shared_ptr<const Pinned>& pinned) {
    if (!pinned) return "null";
    Json json = pinned_json(*pinned, {});
    if (json.contains(kShaderKey) && is_as_on_disk(*pinned->method)) json.erase(kShaderKey);
    return dump_json(json);
}

std::shared_ptr<const Pinned> read_pinned(std::string_view text) {
    Json json;
    try {
        json = parse_json(text);
    } catch (const Error& error) {
        throw UsageError("pinned: {}", error.what());
    }
    return pinned_from(json, {}, {});
}

}  // namespace ssao
