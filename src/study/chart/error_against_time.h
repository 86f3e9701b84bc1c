#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "study/chart/sheet.h"

namespace ssao {

struct ChartPoint {
    std::string label;
    double milliseconds = 0.0;
    double rmse = 0.0;
};

/// A scatter plot of error against time. A line joins the Pareto front, the points that no other beats on
/// both, and a dashed one marks the error of having no AO. Outliers lie in a band above the scale, with
/// their values.
void draw_error_against_time(Sheet& sheet, std::span<const ChartPoint> points,
                             std::optional<double> rmse_without_ao);

struct ChartLabel {
    glm::ivec2 point{0};
    glm::ivec2 size{0};
};

/// A place inside `area` for each label, as near its point as it can be while clear of every point, every
/// other label and all that is `taken`.
std::vector<Rect> place_labels(std::span<const ChartLabel> labels, Rect area, std::vector<Rect> taken = {});

}  // namespace ssao
