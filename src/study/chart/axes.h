#pragma once

#include <array>
#include <string>
#include <vector>

#include "study/chart/sheet.h"

namespace ssao {

/// For the curves of a chart, in turn. People with any common colour blindness can tell neighbours apart.
constexpr std::array<Color, 7> kSeriesColors = {{{13, 71, 173, 255},
                                                 {217, 92, 0, 255},
                                                 {0, 143, 104, 255},
                                                 {190, 85, 150, 255},
                                                 {24, 26, 30, 255},
                                                 {70, 165, 225, 255},
                                                 {190, 145, 0, 255}}};

struct Axis {
    std::string title;
    double low = 0.0;
    double high = 1.0;
    bool is_logarithmic = false;
    std::vector<double> ticks;  // in rising order

    /// 0 at `low`, and 1 at `high`.
    double share(double value) const;
};

/// Each runs between round numbers, and takes in `least` and `most`.
Axis linear_axis(std::string title, double least, double most);
Axis logarithmic_axis(const std::string& title, double least, double most);

struct Plot {
    Axis x;
    Axis y;
    Rect area;  // inside the axes

    glm::ivec2 at(double x_value, double y_value) const;
};

/// Fills `cell` with a grid, its numbers and both titles. `y` is a linear_axis. `headroom` is left free above
/// the grid.
Plot draw_axes(Sheet& sheet, Rect cell, Axis x, Axis y, int headroom = 0);

}  // namespace ssao
