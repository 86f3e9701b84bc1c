#include "viewer/tools/figures/sweep.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "study/figure/fit_model.h"
#include "viewer/state/slider_scale.h"

namespace ssao::viewer {
namespace {

Variation variation_of(const SweptOption& swept, const Setup& setup) {
    if (swept.name.empty()) {
        const std::string& method = setup.settings.occlusion.method;
        if (method == "none") throw Error("the method is none, so there is no AO to turn on");
        return {"method", {"none", method}};
    }
    const std::string suggested = suggested_sweep(find_option(swept.name, *setup.method), setup);
    return parse_variation(swept.name + "=" + swept.values.value_or(suggested));
}

std::vector<Variation> variations_of(const Sweep& sweep, const Setup& setup) {
    std::vector<Variation> variations = {variation_of(sweep.first, setup)};
    if (!sweep.first.name.empty() && !sweep.second.name.empty())
        variations.push_back(variation_of(sweep.second, setup));
    return variations;
}

void add_dragged_inset(CompareRequest& request, Region region, Setup setup) {
    Settings& settings = request.settings;
    if (std::exchange(request.fit_model, false)) {
        // The region is a place in the window's view, so the eye stays, and only the lens and the shape
        // change.
        settings.camera = setup.resolved().camera;
        setup.settings = settings;
        settings = fitted_to_model(setup);
        region = region.refocused(setup.fov(), settings.camera.fov.value_or(setup.fov()));
    }
    const Rect inset = region.in_pixels(settings.size);
    if (inset.size.x == 0 || inset.size.y == 0)
        throw Error("the inset lies outside a tile of {}; drag it again", to_text(settings.size));
    request.inset = inset;
}

}  // namespace

Region Region::between(glm::vec2 a, glm::vec2 b, glm::ivec2 size) {
    const auto placed = [&](glm::vec2 point) {
        return (point - glm::vec2(size) / 2.0F) / static_cast<float>(size.y);
    };
    return {placed(glm::min(a, b)), placed(glm::max(a, b))};
}

Rect Region::in_pixels(glm::ivec2 size) const {
    const auto pixel = [&](glm::vec2 point) {
        const glm::ivec2 whole = glm::round(point * static_cast<float>(size.y) + glm::vec2(size) / 2.0F);
        return glm::clamp(whole, glm::ivec2(0), size);
    };
    return {pixel(min), pixel(max) - pixel(min)};
}

Region Region::refocused(double from_fov, double to_fov) const {
    const auto zoom =
        static_cast<float>(std::tan(glm::radians(from_fov / 2.0)) / std::tan(glm::radians(to_fov / 2.0)));
    return {zoom * min, zoom * max};
}

std::optional<PrintWidth> print_width_of(const Sweep& sweep) {
    if (trim(sweep.print_width).empty()) return std::nullopt;
    return parse_print_width(trim(sweep.print_width));
}

std::vector<Variant> chart_variants(const Sweep& sweep, const Setup& setup) {
    return expand_variations(setup.settings, {}, variations_of(sweep, setup));
}

CompareRequest compare_request(const Sweep& sweep, const Setup& setup) {
    CompareRequest request{.settings = setup.settings,
                           .variations = variations_of(sweep, setup),
                           .label_time = sweep.measures,
                           .label_error = sweep.measures,
                           .frames = sweep.measures ? 3 : 1};
    std::reverse(request.variations.begin(), request.variations.end());  // the last runs across
    Settings& settings = request.settings;
    settings.comparison = Comparison::Off;
    settings.pinned = nullptr;
    if (sweep.first.name.empty()) settings.lighting.use_reference = false;
    const auto varies = [&](const char* name) {
        return sweep.first.name == name || sweep.second.name == name;
    };
    const bool shows_rays = needs_reference(settings) || varies("view") || varies("use-reference");
    if (!sweep.measures && !shows_rays) settings.reference_rays = 0;

    request.print_width = print_width_of(sweep);
    request.auto_inset = sweep.inset == InsetChoice::Auto;
    request.inset_pixels = sweep.keeps_pixels && sweep.inset != InsetChoice::None;
    request.fit_model = sweep.fits_model && !setup.stage().inside;
    if (sweep.inset == InsetChoice::Dragged) add_dragged_inset(request, sweep.region, setup);
    return request;
}

}  // namespace ssao::viewer
