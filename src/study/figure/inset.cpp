#include "study/figure/inset.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <map>

#include "gl/device.h"
#include "image/drawing.h"
#include "image/regions.h"
#include "study/capture.h"
#include "study/progress_heading.h"

namespace ssao {
namespace {

/// A sharp inset is rendered at no more than these, and enlarged smoothly the rest of the way.
constexpr double kMostInsetPixels = 3840.0 * 2160.0;
constexpr int kMostInsetFrames = 4;

bool can_be_sharp(const DrawnTile& tile) {
    return tile.setup.settings.view == View::Final && tile.setup.settings.comparison == Comparison::Off;
}

bool show_the_same(const DrawnTile& first, const DrawnTile& second) {
    const Settings& a = first.setup.settings;
    const Settings& b = second.setup.settings;
    return a.view == b.view && a.geometry.surface == b.geometry.surface && a.scene == b.scene &&
           a.camera == b.camera && a.lighting.background == b.lighting.background;
}

/// For each pixel, from 0 to 1, how well a difference there would show in an inset. It is low in clutter,
/// where the normal turns sharply at many pixels nearby, and on the empty floor under a lone model.
GreyImage legibility_of(Studio& studio, const Setup& setup) {
    constexpr float kClutterPower = 8.0F;  // keeps half the weight beside one clean edge, and none in foliage
    constexpr float kFloorWeight = 0.15F;
    constexpr float kSmoothCosine = 0.9F;
    const Image<SurfacePoint> points = studio.renderer().surface_points(setup);
    GreyImage edges(points.size);
    for (int y = 1; y < points.size.y; ++y) {
        for (int x = 1; x < points.size.x; ++x) {
            const glm::vec3 normal = points.at(x, y).normal;
            const float least = std::min(glm::dot(normal, points.at(x - 1, y).normal),
                                         glm::dot(normal, points.at(x, y - 1).normal));
            if (normal != glm::vec3(0.0F) && least < kSmoothCosine) edges.at(x, y) = 1.0F;
        }
    }
    GreyImage weights = box_mean(edges, 6);
    for (std::size_t i = 0; i < weights.pixels.size(); ++i)
        weights.pixels[i] =
            std::pow(1.0F - weights.pixels[i], kClutterPower) *
            (setup.stage().is_on_added_floor(points.pixels[i].position) ? kFloorWeight : 1.0F);
    return weights;
}

Rect scaled(Rect rect, double scale) {
    return {glm::round(glm::dvec2(rect.corner) * scale),
            glm::max(glm::round(glm::dvec2(rect.size) * scale), 1.0)};
}

/// Whether all that the method reads lies within the radius. A user's shader may read anywhere.
bool reads_within_radius(const Setup& setup) {
    const auto is_on_screen = [&](const Parameter& parameter) {
        return parameter.identifier == "constant_size" && parameter.option.get(setup.settings) == Value(true);
    };
    const Method& method = *setup.method;
    return is_built_in(method) &&
           std::none_of(method.parameters.begin(), method.parameters.end(), is_on_screen);
}

/// The part of the picture from which AO in `region` can come. Screen-space AO needs it drawn too.
Rect surroundings(Studio& studio, const Setup& setup, Rect region) {
    const Settings& settings = setup.settings;
    const Rect whole{{0, 0}, settings.size};
    if (settings.occlusion.method == "none" || settings.lighting.use_reference) return region;
    if (!reads_within_radius(setup)) return whole;

    const Camera camera = setup.camera();
    const glm::mat4 view = camera.view();
    const glm::vec4 rays = camera.uv_to_view();
    const auto radius = static_cast<float>(setup.radius() * settings.occlusion.radius_scale);
    const Image<SurfacePoint> points = studio.renderer().surface_points(setup);
    glm::vec2 low = region.corner;
    glm::vec2 high = region.corner + region.size;
    for (int y = region.corner.y; y < region.corner.y + region.size.y; ++y) {
        for (int x = region.corner.x; x < region.corner.x + region.size.x; ++x) {
            if (points.at(x, y).normal == glm::vec3(0.0F)) continue;
            const glm::vec3 seen = view * glm::vec4(points.at(x, y).position, 1.0F);
            const float nearest = -seen.z - radius;
            if (nearest <= 0.0F) return whole;
            // A bound on how far a point of the ball round it shows from its centre, on the plane at depth 1.
            const glm::vec2 slope = glm::vec2(seen) / seen.z;
            const glm::vec2 reach = radius * glm::sqrt(1.0F + slope * slope) / nearest;
            const glm::vec2 pixels = reach / glm::vec2(rays) * glm::vec2(settings.size);
            low = glm::min(low, glm::vec2(x, y) - pixels);
            high = glm::max(high, glm::vec2(x, y) + pixels);
        }
    }
    const auto blur = static_cast<float>((settings.blur.size + 2) * ao_step(settings.occlusion));
    const glm::ivec2 corner = glm::max(low - blur, 0.0F);
    return {corner, glm::ivec2(glm::min(high + blur, glm::vec2(settings.size))) - corner};
}

/// Renders the region and its surroundings as a part of a picture `zoom` times the size.
Task<Picture> sharp_inset(Studio& studio, const Setup& setup, Rect region, double zoom) {
    const Settings& tile = setup.settings;
    const Rect around = surroundings(studio, setup, region);
    // The guard band is a share of the height, and must reach as far as it did.
    const double guard_band = std::min(tile.occlusion.layers.guard_band * tile.size.y / around.size.y, 1.0);
    const glm::dvec2 drawn = glm::dvec2(around.size) + 2.0 * guard_band * around.size.y;
    const double largest = std::min(std::sqrt(kMostInsetPixels / (drawn.x * drawn.y)),
                                    (gl::max_texture_side() - 4) / std::max(drawn.x, drawn.y));
    const double scale = std::clamp(largest, 1.0, zoom);

    const Rect window = scaled(around, scale);
    Setup part = setup;
    part.crop = {scaled({{0, 0}, tile.size}, scale).size, window.corner};
    part.settings.size = window.size;
    part.settings.antialias = std::min(setup.antialias(), kMostInsetFrames);
    part.settings.occlusion.layers.guard_band = guard_band;

    Rect wanted = scaled(region, scale);
    wanted.corner = glm::clamp(wanted.corner - window.corner, glm::ivec2(0), window.size - wanted.size);
    co_return enlarged(co_await capture(studio, part), wanted, scaled(region, zoom).size);
}

}  // namespace

Rect most_telling_region(Studio& studio, std::span<const DrawnTile> tiles) {
    // Two views, surfaces or cameras differ everywhere, which would drown what another varied option does.
    std::map<std::size_t, std::vector<const Picture*>> groups;
    for (const DrawnTile& tile : tiles) {
        const auto alike = [&](const DrawnTile& other) { return show_the_same(tile, other); };
        groups[std::find_if(tiles.begin(), tiles.end(), alike) - tiles.begin()].push_back(&tile.picture);
    }
    if (groups.size() == tiles.size()) {
        groups.clear();
        for (const DrawnTile& tile : tiles) groups[0].push_back(&tile.picture);
    }

    glm::ivec2 size = tiles.front().picture.size;
    for (const DrawnTile& tile : tiles) size = glm::min(size, tile.picture.size);
    GreyImage weights(size);
    for (const auto& [first, pictures] : groups) {
        const GreyImage spread = spread_of(pictures);
        // A sharp inset resolves clutter, and the contacts in it are what AO shows best.
        const GreyImage legibility =
            can_be_sharp(tiles[first]) ? GreyImage(size, 1.0F) : legibility_of(studio, tiles[first].setup);
        for (int y = 0; y < size.y; ++y)
            for (int x = 0; x < size.x; ++x) weights.at(x, y) += spread.at(x, y) * legibility.at(x, y);
    }
    // Under an upright tile the inset is square, so that the figure does not grow too tall.
    return heaviest_region(weights, size.x > size.y ? size / 4 : glm::ivec2(size.x / 3));
}

std::optional<std::string> sharp_inset_warning(std::span<const DrawnTile> tiles) {
    if (std::none_of(tiles.begin(), tiles.end(), can_be_sharp)) return std::nullopt;
    for (const VariedValue& varied : tiles.front().variant.varied)
        for (const std::string_view option : {"blur-size", "noise-size", "resolution", "antialias"})
            if (varied.option == option)
                return fmt::format(
                    "the insets are rendered anew with finer pixels, and so understate what {} does; "
                    "--inset-pixels shows the tiles' own",
                    option);
    return std::nullopt;
}

Task<std::vector<Picture>> draw_insets(Studio& studio, std::span<const DrawnTile> tiles, Rect region,
                                       bool exact_pixels) {
    glm::ivec2 room(1);
    for (const DrawnTile& tile : tiles) room = glm::max(room, tile.picture.size);
    const glm::dvec2 fits = glm::dvec2(room) / glm::dvec2(region.size);
    double zoom = std::min(fits.x, fits.y);
    if (exact_pixels || !std::all_of(tiles.begin(), tiles.end(), can_be_sharp)) zoom = std::floor(zoom);

    std::vector<Picture> insets;
    for (const DrawnTile& tile : tiles) {
        const ProgressHeading heading(studio, "Inset", insets.size(), tiles.size());
        if (can_be_sharp(tile) && !exact_pixels) {
            insets.push_back(co_await sharp_inset(studio, tile.setup, region, zoom));
        } else {
            paste(insets.emplace_back(scaled(region, zoom).size), {0, 0}, tile.picture, region,
                  static_cast<int>(zoom));
        }
    }
    co_return insets;
}

}  // namespace ssao
