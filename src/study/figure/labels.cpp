#include "study/figure/labels.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/files.h"
#include "base/text.h"

namespace ssao {
namespace {

/// By OPTION=VALUE, or else by OPTION, with {} for the value.
const std::map<std::string, std::string_view>& phrases() {
    static const std::map<std::string, std::string_view> table = {
        {"preset", "{}"},
        {"method", "{}"},
        {"method=none", "without AO"},
        {"method=hemisphere", "hemisphere SSAO"},
        {"method=sphere", "sphere SSAO"},
        {"method=blocking", "blocking SSAO"},
        {"method=angle", "angle-based SSAO"},
        {"method=hbao", "HBAO"},
        {"method=sao", "SAO"},
        {"method=gtao", "GTAO"},
        {"bind", "{}"},
        {"assume", "{}"},
        {"view", "{}"},
        {"view=final", "lit result"},
        {"view=ao", "AO"},
        {"view=ao-raw", "AO before the blur"},
        {"view=reference", "ray-traced AO"},
        {"view=bent-normals", "bent normals"},
        {"use-reference=true", "ray-traced AO"},
        {"use-reference=false", "screen-space AO"},
        {"kernel-size", "{} samples"},
        {"kernel-size=1", "1 sample"},
        {"kernel-shape", "{} kernel"},
        {"kernel-shape=rays", "ray kernel"},
        {"radius-scale", "radius × {}"},
        {"bias=0", "no bias"},
        {"bias-ratio", "bias {} × radius"},
        {"bias-ratio=0", "no bias"},
        {"blur-size", "{} × {} blur"},
        {"blur-size=1", "no blur"},
        {"box-stops-at-edges=true", "box that stops at edges"},
        {"box-stops-at-edges=false", "plain box"},
        {"noise-size", "{} × {} noise"},
        {"noise-size=0", "no noise"},
        {"accumulate", "{} frames"},
        {"accumulate=1", "1 frame"},
        {"antialias", "{}× anti-aliasing"},
        {"antialias=1", "no anti-aliasing"},
        {"reference-rays", "{} rays"},
        {"reference-rays=1", "1 ray"},
        {"slices", "{} slices"},
        {"slices=1", "1 slice"},
        {"directions", "{} directions"},
        {"directions=1", "1 direction"},
        {"positions=depth", "positions from depth"},
        {"normals=clamped", "clamped normals"},
        {"normals=depth", "normals from depth"},
        {"normals=gbuffer", "G-buffer normals"},
        {"guard-band=0", "no guard band"},
        {"layer-method=one-draw", "layers in one draw"},
        {"layer-method=peeling", "peeled layers"},
        {"layer-resolution", "{}-resolution layers"},
        {"acos-form", "{} acos"},
        {"angle-bias", "angle bias {}°"},
        {"use-normals=true", "with normals"},
        {"use-normals=false", "without normals"},
        {"shading=blinn-phong", "Blinn-Phong"},
        {"shading=phong", "Phong"},
        {"shading=ao-only", "lit by AO alone"},
        {"tone-curve=clip", "clipped at white"},
        {"ambient", "ambient light {}"},
        {"surface", "{}"},
        {"up", "{} up"},
        {"viewpoint=inside", "from inside"},
        {"viewpoint=outside", "from outside"},
        {"fov", "{}° field of view"},
        {"fov=auto", "automatic field of view"},
    };
    return table;
}

/// For an option that the table leaves out, such as a parameter of a user's shader.
std::string generic_phrase(std::string_view option, const Value& value) {
    const std::string name = replace_all(option, "-", " ");
    const std::string text = excerpt(to_label(value));
    if (const bool* is_on = std::get_if<bool>(&value)) return (*is_on ? "with " : "without ") + name;
    if (text == "auto") return "automatic " + name;
    if (text == "off" || text == "none") return "no " + name;
    if (std::holds_alternative<std::string>(value)) return text + " " + name;
    if (std::holds_alternative<glm::dvec3>(value))
        return fmt::format("{} at ({})", name, replace_all(text, ",", ", "));
    if (std::holds_alternative<glm::ivec2>(value)) return replace_all(text, "x", " × ") + " pixels";
    return name + " " + text;
}

/// Whether the tiles show one built-in method against none, so that its name would tell the reader nothing.
bool turns_ao_off_and_on(std::span<const Variant> tiles) {
    std::set<std::string> methods;
    for (const Variant& tile : tiles) {
        if (!is_built_in(*tile.method)) return false;
        methods.insert(tile.method->name);
    }
    return methods.size() == 2 && methods.contains("none");
}

/// Files that share a name are told apart by their folders.
std::string varied_phrase(std::span<const Variant> tiles, const Variant& tile, std::size_t place) {
    const VariedValue& varied = tile.varied[place];
    std::string phrase = setting_phrase(varied.option, varied.value);
    const bool is_shared = std::any_of(tiles.begin(), tiles.end(), [&](const Variant& other) {
        const Value& value = other.varied[place].value;
        return value != varied.value && setting_phrase(varied.option, value) == phrase;
    });
    if (!is_shared) return phrase;
    if (varied.kind != Kind::Text) return replace_all(phrase, to_label(varied.value), to_text(varied.value));
    const std::string folder = utf8(path_from_utf8(to_text(varied.value)).parent_path().filename());
    return folder.empty() ? phrase : folder + "/" + phrase;
}

}  // namespace

std::string setting_phrase(std::string_view option, const Value& value) {
    const std::string text = to_label(value);
    if (option == "scene") return utf8(path_from_utf8(text).filename());
    auto found = phrases().find(fmt::format("{}={}", option, text));
    if (found == phrases().end() && !std::holds_alternative<Auto>(value))
        found = phrases().find(std::string(option));
    return found == phrases().end() ? generic_phrase(option, value)
                                    : replace_all(found->second, "{}", excerpt(text));
}

std::vector<std::string> tile_labels(std::span<const Variant> tiles) {
    const bool is_off_and_on = turns_ao_off_and_on(tiles);
    std::vector<std::string> labels;
    for (const Variant& tile : tiles) {
        std::vector<std::string> parts;
        for (const VariedValue& varied : tile.varied) {
            const bool is_on = is_off_and_on && varied.option == "method" && tile.method->name != "none";
            parts.push_back(is_on ? "with AO" : varied_phrase(tiles, tile, parts.size()));
        }
        labels.push_back(join(parts, ", "));
    }
    return labels;
}

}  // namespace ssao
