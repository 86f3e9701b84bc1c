#include "study/chart/sweep_chart.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.h"
#include "study/chart/axes.h"
#include "study/chart/error_against_time.h"
#include "study/figure/labels.h"

namespace ssao {
namespace {

constexpr int kPanelGap = 20;

/// What one panel shows.
struct ChartMeasure {
    std::string title;
    std::string (*text)(double);
    bool starts_at_zero = false;
    std::map<std::size_t, double> by_row;  // a row with no reference has no error

    double most() const {
        double most = 0.0;
        for (const auto& [row, value] : by_row) most = std::max(most, value);
        return most;
    }
};

std::vector<ChartMeasure> measures_of(std::span<const BenchRow> rows) {
    std::vector<ChartMeasure> measures = {
        {"AO time (ms)", milliseconds_text, true}, {"Error (RMSE)", score_text}, {"Flicker", score_text}};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        measures[0].by_row[i] = rows[i].time.ao;
        if (rows[i].scores) measures[1].by_row[i] = rows[i].scores->rmse;
        if (rows[i].motion) measures[2].by_row[i] = rows[i].motion->flicker;
    }
    // A faulty shader can give an error that is not a number.
    for (ChartMeasure& measure : measures)
        std::erase_if(measure.by_row, [](const auto& entry) { return !std::isfinite(entry.second); });
    std::erase_if(measures, [](const ChartMeasure& measure) { return measure.by_row.empty(); });
    return measures;
}

/// The place, among the varied options, of the first that takes two or more numbers and nothing else.
std::optional<std::size_t> numeric_option(std::span<const Variant> variants) {
    for (std::size_t place = 0; place < variants.front().varied.size(); ++place) {
        bool are_numbers = true;
        bool differ = false;
        for (const Variant& variant : variants) {
            are_numbers = are_numbers && std::holds_alternative<double>(variant.varied[place].value);
            differ = differ || variant.varied[place].value != variants.front().varied[place].value;
        }
        if (are_numbers && differ) return place;
    }
    return std::nullopt;
}

/// Has a tick at each value. It is logarithmic if the smaller values would otherwise crowd together.
Axis swept_axis(const std::string& option, std::vector<double> values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    const double least = values.front();
    const double most = values.back();
    const std::string title = replace_all(option, "-", " ");
    if (least > 0.0 && most > 20.0 * least && median(values) < most / 4.0) {
        const double margin = std::pow(most / least, 0.05);
        return {title + ", logarithmic", least / margin, most * margin, true, values};
    }
    const double margin = 0.05 * (most - least);
    return {title, least - margin, most + margin, false, values};
}

/// Errors that are all alike get a closer look, but never so close that chance looks like a trend.
Axis measure_axis(const ChartMeasure& measure) {
    const double most = measure.most();
    double least = 0.9 * most;
    for (const auto& [row, value] : measure.by_row) least = std::min(least, value);
    if (measure.starts_at_zero || least < most / 2.0) least = 0.0;
    const double margin = 0.02 * (most - least);  // so that no marker lies on the frame
    return linear_axis(measure.title, std::max(least - margin, 0.0), most + margin);
}

struct Curve {
    std::string name;
    std::multimap<double, std::size_t> rows_by_x;
};

std::vector<Curve> curves_of(std::span<const Variant> variants, std::size_t x_place) {
    std::vector<Variant> others(variants.begin(), variants.end());
    for (Variant& variant : others)
        variant.varied.erase(variant.varied.begin() + static_cast<std::ptrdiff_t>(x_place));
    const std::vector<std::string> names = tile_labels(others);
    std::vector<Curve> curves;
    for (std::size_t row = 0; row < variants.size(); ++row) {
        auto curve = std::find_if(curves.begin(), curves.end(),
                                  [&](const Curve& known) { return known.name == names[row]; });
        if (curve == curves.end()) curve = curves.insert(curve, {names[row]});
        curve->rows_by_x.emplace(std::get<double>(variants[row].varied[x_place].value), row);
    }
    return curves;
}

/// Seven colours and five markers tell 35 curves apart.
void draw_curve(Sheet& sheet, std::size_t index, const std::vector<glm::ivec2>& line,
                std::span<const glm::ivec2> markers) {
    const Color color = kSeriesColors[index % kSeriesColors.size()];
    sheet.line(line, color, 1.75F);
    for (const glm::ivec2 point : markers) sheet.marker(point, color, static_cast<int>(index));
}

void draw_curve_legend(Sheet& sheet, std::span<const Curve> curves) {
    constexpr int kSample = 28;  // the length of a piece of the curve
    glm::ivec2 pen(1, sheet.height() + Sheet::kLineHeight);
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const int width = kSample + 6 + Sheet::width_of(curves[i].name);
        if (pen.x > 1 && pen.x + width > sheet.width()) pen = {1, sheet.height() + Sheet::kLineHeight / 2};
        const glm::ivec2 middle = pen + glm::ivec2(kSample / 2, 0);
        draw_curve(sheet, i, {pen, pen + glm::ivec2(kSample, 0)}, {&middle, 1});
        glm::ivec2 at = pen + glm::ivec2(kSample + 6, 0);
        for (const std::string& line : Sheet::wrapped(curves[i].name, sheet.width() - at.x)) {
            sheet.text(at, line);
            at.y += Sheet::kLineHeight;
        }
        pen.x += width + kPanelGap / 2;
    }
}

/// A panel for each measure: side by side across a page, and one above another in a column.
void draw_curves(Sheet& sheet, std::span<const Variant> variants, std::span<const ChartMeasure> measures,
                 std::size_t x_place) {
    constexpr int kNarrowestPanel = 210;
    const std::vector<Curve> curves = curves_of(variants, x_place);
    std::vector<double> swept;
    for (const auto& [x, row] : curves.front().rows_by_x) swept.push_back(x);
    const Axis x_axis = swept_axis(variants.front().varied[x_place].option, swept);

    const int count = static_cast<int>(measures.size());
    const int columns = sheet.width() >= count * kNarrowestPanel ? count : 1;
    const int width = (sheet.width() + kPanelGap) / columns - kPanelGap;
    const glm::ivec2 size(width, std::max(width * (columns > 1 ? 7 : 5) / 10, kNarrowestPanel));
    for (int i = 0; i < count; ++i) {
        const ChartMeasure& measure = measures[i];
        const Rect cell{glm::ivec2(i % columns, i / columns) * (size + glm::ivec2(kPanelGap, 4)), size};
        const Plot plot = draw_axes(sheet, cell, x_axis, measure_axis(measure));
        for (std::size_t c = 0; c < curves.size(); ++c) {
            std::vector<glm::ivec2> points;
            for (const auto& [x, row] : curves[c].rows_by_x)
                if (measure.by_row.contains(row)) points.push_back(plot.at(x, measure.by_row.at(row)));
            draw_curve(sheet, c, points, points);
        }
    }
    if (!curves.front().name.empty()) draw_curve_legend(sheet, curves);
}

/// A row of horizontal bars for each label. Each bar says its value, so there are no axes.
void draw_bars(Sheet& sheet, std::span<const std::string> labels, std::span<const ChartMeasure> measures) {
    constexpr int kLine = Sheet::kLineHeight;
    int label_width = 0;
    for (const std::string& label : labels) label_width = std::max(label_width, Sheet::width_of(label));
    label_width = std::min(label_width, sheet.width() / 3);
    const int pitch = (sheet.width() - label_width) / static_cast<int>(measures.size());

    std::vector<int> levels;
    int y = 2 * kLine;
    for (const std::string& label : labels) {
        levels.push_back(y);
        for (const std::string& line : Sheet::wrapped(label, label_width)) {
            sheet.text({label_width, y}, line, Sheet::Align::Right);
            y += kLine;
        }
        y += kLine / 4;
    }
    int left = label_width + kLine / 2;
    for (const ChartMeasure& measure : measures) {
        const double most = measure.most();
        const int longest = std::max(pitch - Sheet::width_of(measure.text(most)) - kLine, 1);
        sheet.text({left, kLine / 2}, measure.title);
        for (const auto& [row, value] : measure.by_row) {
            const int length = most > 0.0 ? static_cast<int>(std::lround(longest * value / most)) : 0;
            sheet.box({{left, levels[row] - 6}, {length, 12}}, kSeriesColors[&measure - measures.data()]);
            sheet.text({left + length + 4, levels[row]}, measure.text(value), Sheet::Align::Left, kNoteColor);
        }
        left += pitch;
    }
}

/// Empty unless every row has an error, and there is room for all their labels.
std::vector<ChartPoint> labelled_points(const Sheet& sheet, std::span<const std::string> labels,
                                        std::span<const BenchRow> rows) {
    constexpr std::size_t kMostPoints = 20;
    if (rows.size() > kMostPoints) return {};
    std::vector<ChartPoint> points;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::optional<Scores>& scores = rows[i].scores;
        // Flicker would need a third axis.
        if (!scores || !std::isfinite(scores->rmse) || rows[i].motion) return {};
        if (Sheet::width_of(labels[i]) > sheet.width() / 3) return {};
        points.push_back({labels[i], rows[i].time.ao, scores->rmse});
    }
    return points;
}

}  // namespace

Sheet sweep_chart(std::span<const Variant> variants, std::span<const BenchRow> rows,
                  const std::string& renderer, PrintWidth width) {
    Sheet sheet(width);
    if (const std::optional<std::size_t> x_place = numeric_option(variants)) {
        draw_curves(sheet, variants, measures_of(rows), *x_place);
    } else {
        const std::vector<std::string> labels = tile_labels(variants);
        const std::vector<ChartPoint> points = labelled_points(sheet, labels, rows);
        if (points.empty()) draw_bars(sheet, labels, measures_of(rows));
        if (!points.empty()) draw_error_against_time(sheet, points, std::nullopt);
    }
    int y = sheet.height() + Sheet::kLineHeight;
    for (const std::string& line : Sheet::wrapped("Timed on " + renderer, sheet.width())) {
        sheet.text({0, y}, line, Sheet::Align::Left, kNoteColor);
        y += Sheet::kLineHeight;
    }
    return sheet;
}

std::string encode_chart(const Sheet& chart, const fs::path& path) {
    return extension_of(path) == ".svg" ? chart.svg() : chart.png();
}

}  // namespace ssao
