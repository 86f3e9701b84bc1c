#include "study/chart/axes.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <limits>

namespace ssao {
namespace {

constexpr Color kGridColor{226, 229, 233, 255};

/// 1, 2, 5, 10, 20 and so on, for steps 0, 1, 2, 3, 4; negative steps give 0.5, 0.2, 0.1.
double round_number(int step) {
    const int place = (step % 3 + 3) % 3;
    const int decade = (step - place) / 3;
    return (place * place + 1) * std::pow(10.0, decade);
}

int step_above(double value) {
    int step = -15;
    while (round_number(step) <= value) ++step;
    return step;
}

std::string tick_text(double value) { return fmt::format("{:g}", value); }

/// For an axis with even steps: all its numbers have the decimals that a step needs, so they line up.
std::string even_tick_text(const Axis& axis, double value) {
    const double decimals = std::ceil(-std::log10(axis.ticks[1] - axis.ticks[0]) - 1e-6);
    return fmt::format("{:.{}f}", value, std::max(static_cast<int>(decimals), 0));
}

}  // namespace

double Axis::share(double value) const {
    if (!is_logarithmic) return (value - low) / (high - low);
    return std::log(std::max(value, low) / low) / std::log(high / low);
}

Axis linear_axis(std::string title, double least, double most) {
    constexpr double kMostSteps = 6.0;
    const double tick = round_number(step_above((most - least) / kMostSteps));
    const auto first = static_cast<long long>(std::floor(least / tick));
    const auto last = static_cast<long long>(std::floor(most / tick)) + 1;
    Axis axis{std::move(title), static_cast<double>(first) * tick, static_cast<double>(last) * tick};
    for (long long i = first; i <= last; ++i) axis.ticks.push_back(static_cast<double>(i) * tick);
    return axis;
}

Axis logarithmic_axis(const std::string& title, double least, double most) {
    const int first = step_above(least / 1.05) - 1;
    const int last = step_above(most * 1.05);
    Axis axis{title + ", logarithmic", round_number(first), round_number(last), true};
    for (int step = first; step <= last; ++step) axis.ticks.push_back(round_number(step));
    return axis;
}

glm::ivec2 Plot::at(double x_value, double y_value) const {
    const glm::dvec2 shares(x.share(x_value), 1.0 - y.share(y_value));
    return area.corner + glm::ivec2(glm::round(shares * glm::dvec2(area.size)));
}

Plot draw_axes(Sheet& sheet, Rect cell, Axis x, Axis y, int headroom) {
    constexpr int kLine = Sheet::kLineHeight;
    constexpr int kGap = 6;
    int numbers = Sheet::width_of("0.00");  // at least, so that panels in a column mostly line up
    for (const double tick : y.ticks) numbers = std::max(numbers, Sheet::width_of(even_tick_text(y, tick)));
    const glm::ivec2 before(numbers + kGap, 2 * kLine - 2 + headroom);
    const glm::ivec2 after(Sheet::width_of(tick_text(x.ticks.back())) / 2 + 2, 2 * kLine + 2 * kGap);
    Plot plot{
        std::move(x), std::move(y), {cell.corner + before, glm::max(cell.size - before - after, kLine)}};
    const glm::ivec2 start = plot.area.corner;
    const glm::ivec2 end = start + plot.area.size;

    for (const double tick : plot.y.ticks) {
        const int level = plot.at(plot.x.low, tick).y;
        sheet.line({{start.x, level}, {end.x, level}}, kGridColor);
        sheet.text({start.x - kGap, level}, even_tick_text(plot.y, tick), Sheet::Align::Right, kNoteColor);
    }
    int free_from = std::numeric_limits<int>::min();
    for (const double tick : plot.x.ticks) {
        const int place = plot.at(tick, plot.y.low).x;
        const int reach = Sheet::width_of(tick_text(tick)) / 2 + 2;
        if (place - reach < free_from) continue;  // its number would run into the last one
        free_from = place + reach;
        sheet.line({{place, start.y}, {place, end.y}}, kGridColor);
        sheet.text({place, end.y + kGap + kLine / 2}, tick_text(tick), Sheet::Align::Middle, kNoteColor);
    }
    sheet.line({start, {start.x, end.y}, end}, kNoteColor);
    sheet.text(cell.corner + glm::ivec2(0, kLine / 2), plot.y.title);
    sheet.text({(start.x + end.x) / 2, end.y + after.y - kLine / 2}, plot.x.title, Sheet::Align::Middle);
    return plot;
}

}  // namespace ssao
