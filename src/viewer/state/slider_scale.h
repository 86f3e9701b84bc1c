#pragma once

#include <string>

#include "study/frame/setup.h"

namespace ssao::viewer {

/// Lays a range of numbers along a slider, from 0 to 1. A wide range gives its small values more room.
struct SliderScale {
    double min = 0.0;
    double max = 1.0;
    bool is_whole = false;
    double offset = 0.0;  // added before the logarithm, so that a logarithmic scale can start at 0

    double place_of(double value) const;
    /// Rounded to three digits, so that labels and saved settings stay readable.
    double value_at(double place) const;
};

/// The useful part of the option's range. For lengths, it follows the scene.
SliderScale slider_scale(const Option& option, const Setup& setup);

/// The value of a numeric option under `settings`, with "auto" worked out for the setup.
double number_of(const Option& option, const Settings& settings, const Setup& setup);

/// A few values around the present one, separated by commas, for a figure that varies the option.
std::string suggested_sweep(const Option& option, const Setup& setup);

}  // namespace ssao::viewer
