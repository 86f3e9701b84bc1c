#include "study/figure/figure_notes.h"

#include <algorithm>
#include <glm/common.hpp>

#include "base/error.h"
#include "base/limits.h"
#include "settings/files/json.h"
#include "settings/files/saved_paths.h"
#include "settings/files/settings_file.h"

namespace ssao {
namespace {

constexpr int kFigureFormat = 2;

bool is_file_option(std::string_view option, const std::string& text) {
    return (option == "scene" || option == "method") && path_from_utf8(text).has_extension();
}

Json variation_json(Variation variation, const fs::path& folder) {
    for (std::string& value : variation.values) value = saved_option_text(variation.option, value, folder);
    return {{"option", variation.option}, {"values", variation.values}};
}

/// A file that cannot be found keeps the name of its old place, for the message.
Variation recalled_variation(const Json& json, const FilePlace& place) {
    Variation variation{option_name(json.at("option").get<std::string>()),
                        json.at("values").get<std::vector<std::string>>()};
    for (std::string& value : variation.values)
        if (is_file_option(variation.option, value))
            value =
                utf8(find_saved_path(value, place)
                         .value_or((expand_home(place.saved_in) / expand_home(value)).lexically_normal()));
    return variation;
}

/// The keys in which `tile` differs from `first`, with null for those that it lacks.
Json tile_changes(const Json& first, const Json& tile) {
    Json changes = Json::object();
    for (const auto& item : first.items())
        if (!tile.contains(item.key())) changes[item.key()] = nullptr;
    for (const auto& item : tile.items())
        if (!first.contains(item.key()) || first[item.key()] != item.value())
            changes[item.key()] = item.value();
    return changes;
}

Settings changed_tile(Json first, const Json& changes, const fs::path& folder) {
    for (const auto& item : changes.items()) {
        first.erase(item.key());
        if (!item.value().is_null()) first[item.key()] = item.value();
    }
    Settings settings;
    read_settings(settings, dump_json(first), {.folder = folder, .is_picture = true});
    return settings;
}

void recall_layout(CompareRequest& request, const Json& figure) {
    figure.at("labels").get_to(request.labels);
    figure.at("label-time").get_to(request.label_time);
    figure.at("label-error").get_to(request.label_error);
    if (figure.contains("columns"))
        request.columns = static_cast<int>(std::get<double>(
            parse_value("columns", {Kind::Integer, 1, limits::kFigureTiles}, dump_json(figure["columns"]))));
    if (figure.contains("inset")) request.inset = parse_inset(figure["inset"].get<std::string>());
    request.auto_inset = figure.value("auto-inset", false);
    // Version 1 had no sharp insets.
    request.inset_pixels = figure.value("inset-pixels", request.inset && figure.at("version") == 1);
    if (figure.contains("print-width"))
        request.print_width = parse_print_width(figure["print-width"].get<std::string>());
}

/// Keeps the inset on the same part of the picture, if a flag gives the tiles another size.
void follow_new_size(CompareRequest& request, glm::ivec2 old_size) {
    const Method no_method;
    const Option& option = find_option("size", no_method);
    glm::ivec2 size = old_size;
    for (const Assignment& flag : request.flags)
        if (flag.name == option.name)
            size = std::get<glm::ivec2>(parse_value(flag.name, option.domain, flag.text));
    // The field of view is vertical, so a picture grows about its middle with its height.
    const double scale = static_cast<double>(size.y) / old_size.y;
    Rect& inset = *request.inset;
    const glm::dvec2 corner =
        (glm::dvec2(inset.corner) - 0.5 * glm::dvec2(old_size)) * scale + 0.5 * glm::dvec2(size);
    inset.size = glm::clamp(glm::ivec2(glm::round(glm::dvec2(inset.size) * scale)), glm::ivec2(1), size);
    inset.corner = glm::clamp(glm::ivec2(glm::round(corner)), glm::ivec2(0), size - inset.size);
}

}  // namespace

std::string saved_option_text(std::string_view option, const std::string& text, const fs::path& folder) {
    const fs::path path = path_from_utf8(text);
    if (option == "screenshot-dir" && path.is_absolute()) return private_path(path);
    return is_file_option(option, text) ? path_from_folder(path, folder) : text;
}

PngNotes figure_notes(const CompareRequest& request, std::span<const std::string> tile_settings,
                      const fs::path& folder) {
    Json figure = {{"version", kFigureFormat},
                   {"labels", request.labels},
                   {"label-time", request.label_time},
                   {"label-error", request.label_error}};
    if (request.columns) figure["columns"] = *request.columns;
    if (request.inset) figure["inset"] = inset_text(*request.inset);
    if (request.auto_inset) figure["auto-inset"] = true;
    if (request.inset_pixels) figure["inset-pixels"] = true;
    if (request.print_width) figure["print-width"] = print_width_text(*request.print_width);
    for (const Variation& variation : request.variations) {
        figure["vary"].push_back(variation_json(variation, folder));
        const auto is_file = [&](const std::string& value) {
            return is_file_option(variation.option, value);
        };
        if (std::any_of(variation.values.begin(), variation.values.end(), is_file))
            figure["saved in"] = private_path(folder);
    }
    const Json first = parse_json(tile_settings.front());
    for (const std::string& tile : tile_settings)
        figure["tiles"].push_back(tile_changes(first, parse_json(tile)));
    return {{kSettingsKeyword, tile_settings.front()}, {kFigureKeyword, dump_json(figure)}};
}

void recall_figure(CompareRequest& request, const PngNotes& notes, const fs::path& folder) {
    if (!notes.contains(kFigureKeyword) || !notes.contains(kSettingsKeyword)) return;
    try {
        const Json figure = parse_json(notes.at(kFigureKeyword));
        if (figure.at("version") > kFigureFormat) throw Error("written by a newer version of ssao-lab");
        recall_layout(request, figure);
        for (const Json& variation : figure.at("vary"))
            request.variations.push_back(
                recalled_variation(variation, {folder, figure.value("saved in", "")}));
        if (request.variations.empty()) throw Error("its description of the figure is damaged");
        if (request.auto_inset && !request.flags.empty()) request.inset.reset();  // to be found again
        if (request.inset) follow_new_size(request, request.settings.size);
        if (figure.at("tiles").size() != count_variants(request.variations, limits::kFigureTiles, "tiles"))
            throw Error("its description of the figure has the wrong number of tiles");

        // Another preset or method replaces what the tiles remember.
        if (std::any_of(request.flags.begin(), request.flags.end(), picks_method)) return;
        const Json first = parse_json(notes.at(kSettingsKeyword));
        for (const Json& changes : figure.at("tiles"))
            request.remembered.push_back(changed_tile(first, changes, folder));
    } catch (const Json::exception&) {
        throw Error("its description of the figure is damaged");
    }
}

}  // namespace ssao
