#include "settings/settings_file.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "image/png.h"
#include "settings/json.h"
#include "settings/options.h"

namespace ssao {
namespace {

constexpr int kFormatVersion = 1;

/// Built-in scenes and methods are bare words; a file has an extension.
bool names_a_file(std::string_view option, const std::string& text) {
    return (option == "scene" || option == "method") && path_from_utf8(text).has_extension();
}

Json settings_json(const Settings& settings, const Method& method) {
    Json json = {{"version", kFormatVersion}};
    for (const Option* option : options_for(method)) {
        Value value = option->get(settings);
        if (option->domain.kind == Kind::Text && names_a_file(option->name, to_text(value)))
            value = utf8(fs::absolute(path_from_utf8(to_text(value))).lexically_normal());
        json[option->name] = value_to_json(value, option->domain.kind);
    }
    return json;
}

void check_version(const Json& version) {
    if (!version.is_number() || version < 1)
        throw Error("version: '{}' is not a format version; write \"version\": {}",
                    excerpt(dump_json(version)), kFormatVersion);
    if (version > kFormatVersion)
        throw Error("written by a newer version of ssao-lab (format {}, and this one reads up to {})",
                    dump_json(version), kFormatVersion);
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

}  // namespace

std::string write_settings(const Settings& settings, const Method& method) {
    // One key a line, with each list on its key's line.
    std::vector<std::string> lines;
    const Json json = settings_json(settings, method);
    for (const auto& item : json.items())
        lines.push_back(fmt::format("  {}: {}", dump_json(item.key()), dump_json(item.value())));
    return "{\n" + join(lines, ",\n") + "\n}\n";
}

void read_settings(Settings& settings, std::string_view text, const fs::path& folder,
                   const std::optional<std::string>& method) {
    const Json json = parse_json(text);
    if (!json.is_object())
        throw Error("settings must be a JSON object, such as {{\"version\": 1, \"radius\": 60}}");

    bool has_version = false;
    std::vector<Assignment> assignments;
    for (const auto& item : json.items()) {
        const std::string name = option_name(item.key());
        if (name == "version") {
            check_version(item.value());
            has_version = true;
            continue;
        }
        std::string value = json_to_text(item.value(), kind_of_key(name));
        if (names_a_file(name, value)) {
            const fs::path beside = folder / path_from_utf8(value);
            std::error_code ignored;
            if (fs::exists(beside, ignored)) {
                value = utf8(beside);
            } else if (name == "method" && method) {
                value = *method;
            }
        }
        assignments.push_back({name, value});
    }
    if (!has_version) throw Error("has no version; add \"version\": {}", kFormatVersion);
    assign(settings, assignments);
}

void load_settings(Settings& settings, const fs::path& path, const std::optional<std::string>& method) {
    const std::string text = settings_text_of(path);
    try {
        Settings loaded = settings;
        read_settings(loaded, text, path.parent_path(), method);
        settings = std::move(loaded);
    } catch (const Error& error) {
        throw Error("{}: {}", utf8(path), error.what());
    }
}

std::string write_pinned(const std::shared_ptr<const Settings>& pinned) {
    return pinned ? dump_json(settings_json(*pinned, *load_method(pinned->occlusion.method))) : "null";
}

std::shared_ptr<const Settings> read_pinned(std::string_view text) {
    try {
        Json json = parse_json(text);
        if (json.is_null()) return nullptr;
        if (json.is_object() && !json.contains("version")) json["version"] = kFormatVersion;
        auto pinned = std::make_shared<Settings>();
        read_settings(*pinned, dump_json(json));
        pinned->pinned = nullptr;
        return pinned;
    } catch (const Error& error) {
        throw UsageError("pinned: {}", error.what());
    }
}

}  // namespace ssao
