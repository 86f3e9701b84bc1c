#include "study/chart/error_against_time.h"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <limits>

#include "study/chart/axes.h"

namespace ssao {
namespace {

constexpr int kOutlierBand = 48;  // the height kept above the scale, if any error is off it
constexpr int kBreakGap = 10;     // between that band and the scale
constexpr int kDotClearance = Sheet::kMarkerRadius + 3;
constexpr double kShortestMilliseconds = 0.001;  // a logarithmic axis has no zero

bool rects_overlap(Rect a, Rect b) {
    return glm::all(
        glm::lessThan(glm::max(a.corner, b.corner), glm::min(a.corner + a.size, b.corner + b.size)));
}

glm::ivec2 nearest_in(Rect rect, glm::ivec2 point) {
    return glm::clamp(point, rect.corner, rect.corner + rect.size);
}

float gap_between(Rect rect, glm::ivec2 point) {
    return glm::length(glm::vec2(nearest_in(rect, point) - point));
}

/// Lower is better. A label that lies nearer another point than its own would be misread.
float awkwardness(Rect place, glm::ivec2 point, std::span<const ChartLabel> all) {
    const float gap = gap_between(place, point);
    const glm::vec2 off_centre = glm::abs(place.corner + place.size / 2 - point);
    float cost = gap + 0.1F * std::min(off_centre.x, off_centre.y) + (place.corner.x < point.x ? 0.5F : 0.0F);
    for (const ChartLabel& other : all) {
        if (other.point == point) continue;
        const float lead = gap_between(place, other.point) - gap;
        cost += lead <= 0.0F ? 40.0F : std::max(kDotClearance - lead, 0.0F);
    }
    return cost;
}

/// A few errors far above the rest are left off the scale, which they would squeeze flat.
Plot draw_scatter_axes(Sheet& sheet, std::span<const ChartPoint> points,
                       std::optional<double> rmse_without_ao) {
    constexpr double kMostOverMedian = 2.5;
    std::vector<double> times;
    std::vector<double> errors;
    if (rmse_without_ao) errors.push_back(*rmse_without_ao);
    for (const ChartPoint& point : points) {
        times.push_back(std::max(point.milliseconds, kShortestMilliseconds));
        errors.push_back(point.rmse);
    }
    std::sort(times.begin(), times.end());
    std::sort(errors.begin(), errors.end());
    const auto end_of_scale =
        std::upper_bound(errors.begin(), errors.end(), kMostOverMedian * errors[errors.size() / 2]);
    const Axis error = linear_axis("Error (RMSE)", 0.0, 1.05 * std::max(*(end_of_scale - 1), 0.01));
    const Rect cell{{0, 0}, {sheet.width(), std::clamp(sheet.width() * 3 / 5, 330, 720)}};
    return draw_axes(sheet, cell, logarithmic_axis("AO time (ms)", times.front(), times.back()), error,
                     errors.back() > error.high ? kOutlierBand : 0);
}

/// From left to right.
std::vector<ChartPoint> pareto_front(std::vector<ChartPoint> points) {
    std::sort(points.begin(), points.end(),
              [](const ChartPoint& a, const ChartPoint& b) { return a.milliseconds < b.milliseconds; });
    std::vector<ChartPoint> front;
    for (const ChartPoint& point : points)
        if (front.empty() || point.rmse < front.back().rmse) front.push_back(point);
    return front;
}

/// Adds squares along a line to what labels must avoid.
void keep_clear(std::vector<Rect>& taken, glm::ivec2 from, glm::ivec2 to) {
    const int steps = static_cast<int>(glm::length(glm::vec2(to - from))) / (Sheet::kLineHeight / 2) + 1;
    for (int step = 0; step <= steps; ++step)
        taken.push_back({from + (to - from) * step / steps - 1, {2, 2}});
}

/// The text keeps to the end of `place` that is nearest the point, whatever the font's width.
void draw_point_label(Sheet& sheet, Rect place, glm::ivec2 point, const std::string& text) {
    if (gap_between(place, point) > 1.6F * kDotClearance)
        sheet.line({point, nearest_in(place, point)}, kRuleColor);
    const Sheet::Align align = place.corner.x >= point.x                  ? Sheet::Align::Left
                               : place.corner.x + place.size.x <= point.x ? Sheet::Align::Right
                                                                          : Sheet::Align::Middle;
    sheet.text(place.corner + place.size * glm::ivec2(static_cast<int>(align), 1) / 2, text, align);
}

}  // namespace

std::vector<Rect> place_labels(std::span<const ChartLabel> labels, Rect area, std::vector<Rect> taken) {
    for (const ChartLabel& label : labels)
        taken.push_back({label.point - kDotClearance, glm::ivec2(2 * kDotClearance)});

    std::vector<Rect> places;
    for (const ChartLabel& label : labels) {
        Rect best{label.point, label.size};
        float least = std::numeric_limits<float>::infinity();
        const glm::ivec2 last = area.corner + area.size - label.size;
        for (int y = area.corner.y; y <= last.y; y += 2) {
            for (int x = area.corner.x; x <= last.x; x += 2) {
                const Rect place{{x, y}, label.size};
                const auto hits = [&](Rect other) { return rects_overlap(place, other); };
                if (gap_between(place, label.point) >= least || std::any_of(taken.begin(), taken.end(), hits))
                    continue;
                if (const float cost = awkwardness(place, label.point, labels); cost < least) {
                    least = cost;
                    best = place;
                }
            }
        }
        places.push_back(best);
        taken.push_back(best);
    }
    return places;
}

void draw_error_against_time(Sheet& sheet, std::span<const ChartPoint> points,
                             std::optional<double> rmse_without_ao) {
    const Plot plot = draw_scatter_axes(sheet, points, rmse_without_ao);
    const Rect band{plot.area.corner - glm::ivec2(0, kOutlierBand),
                    {plot.area.size.x, kOutlierBand - kBreakGap}};
    const auto is_off_scale = [&](const ChartPoint& point) { return point.rmse > plot.y.high; };
    const auto name_of = [&](const ChartPoint& point) {
        return is_off_scale(point) ? fmt::format("{} ({:.2f})", point.label, point.rmse) : point.label;
    };
    const auto label_of = [&](const ChartPoint& point) {
        ChartLabel label{plot.at(point.milliseconds, point.rmse),
                         {Sheet::width_of(name_of(point)), Sheet::kLineHeight}};
        if (is_off_scale(point)) label.point.y = band.corner.y + band.size.y / 2;
        return label;
    };

    Rect room = plot.area;
    const ChartPoint no_ao{"without AO", plot.x.high, rmse_without_ao.value_or(0.0)};
    if (is_off_scale(no_ao) || std::any_of(points.begin(), points.end(), is_off_scale)) {
        sheet.box(band, {241, 242, 244, 255});
        sheet.text({band.corner.x + band.size.x, band.corner.y - Sheet::kLineHeight / 2}, "off the scale",
                   Sheet::Align::Right, kNoteColor);
        room = {band.corner, room.size + glm::ivec2(0, kOutlierBand)};
    }

    std::vector<Rect> taken;
    std::vector<glm::ivec2> front;
    for (const ChartPoint& point : pareto_front({points.begin(), points.end()}))
        front.push_back(label_of(point).point);
    for (std::size_t i = 1; i < front.size(); ++i) keep_clear(taken, front[i - 1], front[i]);
    sheet.line(front, {169, 193, 230, 255}, 1.5F);

    if (rmse_without_ao) {
        auto [right, size] = label_of(no_ao);
        const glm::ivec2 left(room.corner.x, right.y);
        if (is_off_scale(no_ao)) {
            right.y = band.corner.y + band.size.y;  // and no line, which would run through the outliers
        } else {
            sheet.line({left, right}, kInsetColor, 1.0F, true);
            keep_clear(taken, left, right);
        }
        draw_point_label(sheet, taken.emplace_back(Rect{right - size - 2, size}), right, name_of(no_ao));
    }

    std::vector<ChartLabel> labels(points.size());
    std::transform(points.begin(), points.end(), labels.begin(), label_of);
    const std::vector<Rect> places = place_labels(labels, room, taken);
    for (std::size_t i = 0; i < points.size(); ++i)
        draw_point_label(sheet, places[i], labels[i].point, name_of(points[i]));
    for (const ChartLabel& label : labels) sheet.marker(label.point, kSeriesColors[0]);
}

}  // namespace ssao
