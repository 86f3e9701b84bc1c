#include "cli/arguments.h"

#include <algorithm>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "cli/console.h"
#include "settings/files/settings_file.h"

namespace ssao::cli {
namespace {

void check_scene_is_still_there(const std::string& scene, const std::string& config) {
    const fs::path path = path_from_utf8(scene);
    std::error_code ignored;
    if (path.has_extension() && !fs::exists(path, ignored))
        throw Error("{}: its scene is no longer at {}; if it has moved, give the new path as SCENE", config,
                    scene);
}

}  // namespace

std::vector<std::string> Arguments::all(const std::string& flag) const {
    return has(flag) ? flags.at(flag) : std::vector<std::string>();
}

std::optional<std::string> Arguments::last(const std::string& flag) const {
    return has(flag) ? std::optional(flags.at(flag).back()) : std::nullopt;
}

std::optional<double> Arguments::number(const std::string& flag, const Domain& domain) const {
    if (!has(flag)) return std::nullopt;
    return std::get<double>(parse_value("--" + flag, domain, flags.at(flag).back()));
}

std::optional<int> Arguments::count(const std::string& flag, int most) const {
    const std::optional<double> whole = number(flag, {Kind::Integer, 1.0, static_cast<double>(most)});
    return whole ? std::optional(static_cast<int>(*whole)) : std::nullopt;
}

std::optional<std::string> Arguments::option(std::string_view name) const {
    std::optional<std::string> text;
    for (const Assignment& assignment : options)
        if (assignment.name == name) text = assignment.text;
    return text;
}

fs::path Arguments::output(const std::vector<std::string>& extensions) const {
    const std::string text = last("output").value_or("");
    if (text.empty())
        throw UsageError("-o is required: say where to write, as in -o {}",
                         extensions.empty() ? "FOLDER" : "FILE" + extensions.front());
    fs::path path = path_from_utf8(text);
    if (!extensions.empty() && std::count(extensions.begin(), extensions.end(), extension_of(path)) == 0)
        throw UsageError("-o: '{}' must end in {}", text, join(extensions, " or "));
    return path;
}

std::vector<Variation> Arguments::variations() const {
    std::vector<Variation> parsed;
    for (const std::string& text : all("vary")) parsed.push_back(parse_variation(text));
    return parsed;
}

Settings Arguments::configured() const {
    Settings loaded;
    for (const std::string& config : all("config"))
        load_settings(loaded, path_from_utf8(config), option("method"));

    const std::vector<Variation> varied = variations();
    const bool names_scene = option("scene") || std::any_of(varied.begin(), varied.end(), [](const auto& v) {
                                 return v.option == "scene";
                             });
    if (has("config") && !names_scene && !has("views"))
        check_scene_is_still_there(loaded.scene.path, all("config").back());
    return loaded;
}

void Arguments::read_configured_notes(
    const std::function<void(const PngNotes&, const fs::path&)>& read) const {
    const fs::path config = path_from_utf8(last("config").value_or(""));
    if (extension_of(config) != ".png") return;
    const std::string bytes = read_file(config, limits::kPictureBytes);
    try {
        read(read_png_notes(bytes), config.parent_path());
    } catch (const Error& error) {
        throw Error("{}: {}", utf8(config), error.what());
    }
}

std::vector<Variant> Arguments::variants() const {
    std::vector<Variant> expanded = expand_variations(configured(), options, variations());
    for (const std::string& warning : idle_parameter_warnings(expanded, options)) warn(warning);
    return expanded;
}

std::vector<BenchView> Arguments::views() const {
    const std::optional<std::string> list = last("views");
    if (!list) return {{"", variants()}};

    // SCENE is for the views that name none.
    Settings base = configured();
    base.scene.path = option("scene").value_or(base.scene.path);
    std::vector<Assignment> others = options;
    std::erase_if(others, [](const Assignment& assignment) { return assignment.name == "scene"; });

    std::vector<BenchView> expanded;
    for (const NamedView& view : load_views(path_from_utf8(*list), base))
        expanded.push_back({view.name, expand_variations(view.settings, others, variations())});
    for (const std::string& warning : idle_parameter_warnings(expanded.front().variants, options))
        warn(warning);
    return expanded;
}

}  // namespace ssao::cli
