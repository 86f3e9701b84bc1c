#include "viewer/state/slider_scale.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/text.h"

namespace ssao::viewer {
namespace {

/// How many times the largest value is the smallest, if that calls for a logarithmic scale.
std::optional<double> wide_ratio(const SliderScale& scale) {
    const double low = scale.min + scale.offset;
    const double high = scale.max + scale.offset;
    return low > 0.0 && high >= 20.0 * low ? std::optional(high / low) : std::nullopt;
}

/// A logarithm cannot reach zero, so other ranges that start there bend by a power.
double bend_of(const SliderScale& scale) { return scale.min == 0.0 && scale.max != 1.0 ? 2.0 : 1.0; }

double tidied(double value, const SliderScale& scale, int digits = 3) {
    const double rounded = scale.is_whole
                               ? std::round(value)
                               : parse_number(fmt::format("{:.{}g}", value, digits)).value_or(value);
    return std::clamp(rounded, scale.min, scale.max);
}

}  // namespace

double SliderScale::place_of(double value) const {
    value = std::clamp(value, min, max);
    if (const auto ratio = wide_ratio(*this))
        return std::log((value + offset) / (min + offset)) / std::log(*ratio);
    return std::pow((value - min) / (max - min), 1.0 / bend_of(*this));
}

double SliderScale::value_at(double place) const {
    if (const auto ratio = wide_ratio(*this))
        return tidied((min + offset) * std::pow(*ratio, place) - offset, *this);
    return tidied(min + (max - min) * std::pow(place, bend_of(*this)), *this);
}

SliderScale slider_scale(const Option& option, const Setup& setup) {
    // The five main sliders span what changes the picture, with their defaults near the middle.
    const auto bias_scale = [](double radius) {
        return SliderScale{0.0, 0.3 * radius, false, 0.0003 * radius};
    };
    if (option.name == "kernel-size") return {4.0, option.domain.max, true};
    if (option.name == "radius") return {setup.stage().radius / 10.0, setup.stage().radius * 10.0};
    if (option.name == "bias") return bias_scale(setup.radius());
    if (option.name == "bias-ratio") return bias_scale(1.0);
    if (option.name == "blur-size") return {1.0, 20.0, true};
    if (option.name == "power") return {0.4, 10.0};
    if (option.name == "depth-min" || option.name == "depth-max") {
        const double diagonal = setup.stage().bounds.diagonal();
        return {diagonal / 200.0,
                2.0 * std::max<double>(diagonal, setup.stage().bounds.distance_to(setup.camera().eye))};
    }
    if (option.name == "fov") return {10.0, 120.0};
    const bool is_whole = option.domain.kind == Kind::Integer;
    return {option.domain.min, option.domain.max, is_whole, is_whole && option.domain.min == 0.0 ? 1.0 : 0.0};
}

double number_of(const Option& option, const Settings& settings, const Setup& setup) {
    const Value value = option.get(settings);
    if (const auto* number = std::get_if<double>(&value)) return *number;
    if (option.name == "radius") return setup.radius();
    if (option.name == "bias") return setup.bias();
    if (option.name == "fov") return setup.fov();
    if (option.name == "depth-min") return setup.depth_range().x;
    if (option.name == "depth-max") return setup.depth_range().y;
    return option.name == "exposure" ? setup.exposure() : setup.antialias();
}

std::string suggested_sweep(const Option& option, const Setup& setup) {
    if (option.domain.kind == Kind::Boolean) return "false, true";
    if (!option.domain.choices.empty()) return join(option.domain.choices, ", ");

    const SliderScale scale = slider_scale(option, setup);
    const double now = number_of(option, setup.settings, setup);
    const bool has_room = now > scale.min && now < scale.max && now > 0.0;
    std::vector<std::string> values;
    for (const double step : {-1.0, 0.0, 1.0}) {
        const double value = has_room ? now * std::pow(3.0, step) : scale.value_at(0.5 + step / 2.0);
        values.push_back(to_label(tidied(value, scale, 2)));
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return join(values, ", ");
}

}  // namespace ssao::viewer
