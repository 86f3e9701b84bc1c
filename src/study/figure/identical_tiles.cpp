#include "study/figure/drawn_tile.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/text.h"
#include "settings/options.h"

namespace ssao {
namespace {

/// Null if the setup's method has no such option.
const Option* own_option(const Setup& setup, const std::string& name) {
    for (const Option* option : options_for(*setup.method))
        if (option->name == name) return option;
    return nullptr;
}

std::vector<std::string> varied_between(const DrawnTile& a, const DrawnTile& b) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < a.variant.varied.size(); ++i)
        if (a.variant.varied[i].value != b.variant.varied[i].value)
            names.push_back(a.variant.varied[i].option);
    return names;
}

/// A flag, such as "--blur bilateral", that would give the option an effect.
std::optional<std::string> flag_that_wakes(const Option& idle, const Settings& settings) {
    for (const Option& option : common_options()) {
        if (option.domain.kind != Kind::Choice || option.name == "preset") continue;
        for (const std::string& choice : option.domain.choices) {
            Settings changed = settings;
            option.set(changed, choice);
            if (idle.applies(changed)) return fmt::format("--{} {}", option.name, choice);
        }
    }
    return std::nullopt;
}

std::string why_unread(const Option& option, const Setup& setup) {
    if (option.applies && !option.applies(setup.settings))
        if (const std::optional<std::string> flag = flag_that_wakes(option, setup.settings))
            return fmt::format("{} acts only with {}", option.name, *flag);
    std::string reason =
        fmt::format("the method {} does not read {}", to_label(setup.method->name), option.name);
    for (const Parameter& parameter : setup.method->parameters) {
        const std::string& name = parameter.option.name;
        if (name.ends_with("-" + option.name) ||
            (!option.uniform.empty() && name.ends_with("-" + option.uniform)))
            return fmt::format("{}; it has {} instead", reason, name);
    }
    return reason;
}

std::string why_same_samples(const Setup& setup) {
    std::string reason = fmt::format("the method {} rounds these kernel sizes to the same number of samples",
                                     to_label(setup.method->name));
    for (const Parameter& parameter : setup.method->parameters)
        if (parameter.identifier == "slices" || parameter.identifier == "directions")
            return fmt::format(
                "{}, to share them among its {} {}; use sizes that lie further apart, or fewer --{}", reason,
                to_label(parameter.option.get(setup.settings)), parameter.option.name, parameter.option.name);
    return reason;
}

/// One frame of the lit picture, by the method's own AO.
Picture lit_frame(Renderer& renderer, Setup setup) {
    setup.settings.view = View::Final;
    setup.settings.lighting.use_reference = false;
    renderer.draw_converged(setup);
    return renderer.picture().read_picture();
}

bool shows_no_surface(Renderer& renderer, const Setup& setup) {
    const Image<SurfacePoint> points = renderer.surface_points(setup);
    return std::all_of(points.pixels.begin(), points.pixels.end(),
                       [](const SurfacePoint& point) { return point.normal == glm::vec3(0.0F); });
}

/// Why the option `name` makes no difference between two setups.
std::string why_identical(Renderer& renderer, const std::string& name, const Setup& a, const Setup& b) {
    const std::string method = to_label(a.method->name);
    const Option* option = own_option(a, name);
    if (option == nullptr) return fmt::format("the method {} has no parameter {}", method, name);
    if (shows_no_surface(renderer, a)) return "the camera sees no surface; check its eye and target";
    if (option->domain.allows_auto && option->get(a.resolved()) == option->get(b.resolved()))
        return fmt::format("the automatic {} comes to the same value here", name);

    const Settings& settings = a.settings;
    if (name != "view" && lit_frame(renderer, a) != lit_frame(renderer, b)) {
        if (settings.lighting.use_reference)
            return fmt::format("--use-reference puts ray-traced AO in place of what {} changes", name);
        if (settings.view != View::Final)
            return fmt::format("the {} view does not show what {} changes; the final view does",
                               to_text(own_option(a, "view")->get(settings)), name);
    }
    if (method == "none" && b.method->name == "none" && option->group <= Group::Blur)
        return fmt::format("with the method none there is no AO for {} to change", name);
    if (!renderer.applies(*option, a)) return why_unread(*option, a);
    if (name == "kernel-size") return why_same_samples(a);
    if (name == "view" && settings.blur.size == 1 &&
        (settings.view == View::Ao || settings.view == View::AoRaw))
        return "with blur-size 1 there is no blur";
    return fmt::format("these values of {} change no pixel here. {}: {}", name, name, option->help);
}

std::string tile_list(const std::set<std::size_t>& places, std::span<const DrawnTile> tiles) {
    constexpr std::size_t kMostNamed = 4;
    std::vector<std::string> names;
    for (const std::size_t place : places)
        if (names.size() < kMostNamed) names.push_back(fmt::format("'{}'", excerpt(tiles[place].label)));
    if (places.size() > kMostNamed) names.push_back(fmt::format("{} more", places.size() - kMostNamed));
    return join(std::span(names).first(names.size() - 1), ", ") + " and " + names.back();
}

/// Tiles with the same pixels, between which the same options were varied.
struct Twins {
    std::vector<std::string> options;
    std::size_t first = 0;
    std::set<std::size_t> places;
};

std::vector<Twins> find_twins(std::span<const DrawnTile> tiles) {
    std::vector<Twins> found;
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        // Of the earlier tiles that it matches, the nearest in its settings gives the clearest reason.
        std::optional<Twins> nearest;
        for (std::size_t j = 0; j < i; ++j) {
            if (tiles[j].label == tiles[i].label || tiles[j].picture != tiles[i].picture) continue;
            std::vector<std::string> options = varied_between(tiles[j], tiles[i]);
            if (!nearest || options.size() < nearest->options.size()) nearest = {std::move(options), j, {j}};
        }
        if (!nearest) continue;
        auto known = std::find_if(found.begin(), found.end(), [&](const Twins& twins) {
            return twins.first == nearest->first && twins.options == nearest->options;
        });
        if (known == found.end()) known = found.insert(known, *nearest);
        known->places.insert(i);
    }
    return found;
}

}  // namespace

std::vector<std::string> identical_tile_warnings(Studio& studio, std::span<const DrawnTile> tiles) {
    std::vector<std::string> warnings;
    for (const Twins& twins : find_twins(tiles)) {
        std::vector<std::string> reasons;
        for (const std::string& option : twins.options)
            reasons.push_back(why_identical(studio.renderer(), option, tiles[twins.first].setup,
                                            tiles[*twins.places.rbegin()].setup));
        if (reasons.empty()) reasons.emplace_back("they were given the same values");
        warnings.push_back(fmt::format("the tiles {} are identical: {}", tile_list(twins.places, tiles),
                                       join(reasons, "; ")));
    }
    return warnings;
}

}  // namespace ssao
