#include "study/chart/sheet.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "image/lettering.h"
#include "image/png.h"
#include "study/explain/pen.h"
#include "study/measure/table.h"

namespace ssao {
namespace {

constexpr int kSheetUnitsPerInch = 120;
constexpr double kSheetTypeSize = 8.0 / 72.0 * kSheetUnitsPerInch;

template <class Point>
std::string svg_points(const std::vector<Point>& points) {
    std::string text;
    for (const Point& point : points)
        text += fmt::format("{}{},{}", text.empty() ? "" : " ", point.x, point.y);
    return text;
}

template <class Point>
std::vector<glm::vec2> scaled_points(const std::vector<Point>& points, int scale) {
    std::vector<glm::vec2> scaled(points.begin(), points.end());
    for (glm::vec2& point : scaled) point *= scale;
    return scaled;
}

}  // namespace

Sheet::Sheet(PrintWidth print_width)
    : print_width_(print_width), size_(pixels_across(print_width, kSheetUnitsPerInch), 1) {}

int Sheet::width_of(std::string_view text) { return text_width(text, kLineHeight) * 11 / 10 + 2; }

std::vector<std::string> Sheet::wrapped(std::string_view text, int width) {
    return wrap_text(text, kLineHeight, ((width - 2) * 10 + 10) / 11);
}

template <class Shape>
void Sheet::add(Shape shape, Color color, int bottom) {
    // In place, because GCC 12 wrongly warns of uninitialised data when a new variant is moved.
    marks_.emplace_back().shape.emplace<Shape>(std::move(shape));
    marks_.back().color = color;
    size_.y = std::max(size_.y, bottom);
}

void Sheet::line(std::vector<glm::ivec2> points, Color color, float width, bool is_dashed) {
    int bottom = 0;
    for (const glm::ivec2 point : points) bottom = std::max(bottom, point.y + 1);
    add(Line{std::move(points), width, is_dashed}, color, bottom);
}

void Sheet::box(Rect rect, Color color) {
    const glm::ivec2 end = rect.corner + rect.size;
    add(Polygon{{rect.corner, {end.x, rect.corner.y}, end, {rect.corner.x, end.y}}}, color, end.y);
}

void Sheet::marker(glm::ivec2 at, Color color, int shape) {
    // A square, a triangle, a diamond and a triangle on its tip, each about as large as the disc.
    static const std::vector<std::vector<glm::vec2>> outlines = {
        {{-3.5F, -3.5F}, {3.5F, -3.5F}, {3.5F, 3.5F}, {-3.5F, 3.5F}},
        {{0, -6}, {5, 3}, {-5, 3}},
        {{0, -5}, {5, 0}, {0, 5}, {-5, 0}},
        {{0, 6}, {5, -3}, {-5, -3}}};
    const int bottom = at.y + 2 * kMarkerRadius;
    if (shape % 5 == 0) return add(Disc{at}, color, bottom);
    Polygon polygon{outlines[shape % 5 - 1]};
    for (glm::vec2& corner : polygon.corners) corner += at;
    add(std::move(polygon), color, bottom);
}

void Sheet::text(glm::ivec2 at, std::string text, Align align, Color color) {
    add(Text{at, std::move(text), align}, color, at.y + kLineHeight / 2 + 1);
}

std::string Sheet::svg_element(const Mark& mark) {
    const std::string color = fmt::format("#{:02x}{:02x}{:02x}", mark.color.r, mark.color.g, mark.color.b);
    if (const auto* line = std::get_if<Line>(&mark.shape))
        return fmt::format("<polyline points='{}' fill='none' stroke='{}' stroke-width='{}'{}/>\n",
                           svg_points(line->points), color, line->width,
                           line->is_dashed ? " stroke-dasharray='5 4'" : "");
    if (const auto* polygon = std::get_if<Polygon>(&mark.shape))
        return fmt::format("<polygon points='{}' fill='{}'/>\n", svg_points(polygon->corners), color);
    if (const auto* disc = std::get_if<Disc>(&mark.shape))
        return fmt::format("<circle cx='{}' cy='{}' r='{}' fill='{}'/>\n", disc->center.x, disc->center.y,
                           kMarkerRadius, color);
    constexpr std::array kAnchors = {"start", "middle", "end"};
    constexpr int kMiddleToBaseline = 5;  // not every SVG reader knows dominant-baseline
    const Text& text = std::get<Text>(mark.shape);
    return fmt::format("<text x='{}' y='{}' text-anchor='{}' fill='{}'>{}</text>\n", text.at.x,
                       text.at.y + kMiddleToBaseline, kAnchors[static_cast<int>(text.align)], color,
                       escape_html(text.text));
}

std::string Sheet::svg() const {
    std::string svg = fmt::format(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{0:.6g}mm' height='{1:.6g}mm' viewBox='0 0 {2} {3}' "
        "role='img' font-family='Inter, Helvetica, Arial, sans-serif' font-size='{4:.4g}' "
        "stroke-linejoin='round'>\n"
        "<rect width='{2}' height='{3}' fill='white'/>\n",
        print_width_.millimetres, print_width_.millimetres * size_.y / size_.x, size_.x, size_.y,
        kSheetTypeSize);
    for (const Mark& mark : marks_) svg += svg_element(mark);
    return svg + "</svg>\n";
}

std::string Sheet::png() const { return encode_png(picture(), {}, print_width_); }

Picture Sheet::picture() const {
    // 360 pixels an inch, or fewer for a poster.
    constexpr double kMostPixels = 40e6;
    const int scale = std::clamp(static_cast<int>(std::sqrt(kMostPixels / size_.x / size_.y)), 1, 3);
    const auto unit = static_cast<float>(scale);
    const int text_height = line_height_of(kSheetTypeSize * scale);
    Picture picture({pixels_across(print_width_, kSheetUnitsPerInch * scale), size_.y * scale}, kWhite);
    Pen pen(picture, {{0, 0}, picture.size});
    for (const auto& [shape, color] : marks_) {
        if (const auto* line = std::get_if<Line>(&shape)) {
            const std::vector<glm::vec2> points = scaled_points(line->points, scale);
            if (line->is_dashed) pen.dashes(points.front(), points.back(), unit * line->width, color);
            if (!line->is_dashed) pen.polyline(points, unit * line->width, color);
        } else if (const auto* polygon = std::get_if<Polygon>(&shape)) {
            pen.polygon(scaled_points(polygon->corners, scale), color);
        } else if (const auto* disc = std::get_if<Disc>(&shape)) {
            pen.disc(disc->center * scale, unit * kMarkerRadius, color);
        } else {
            const Text& text = std::get<Text>(shape);
            const glm::ivec2 before(text_width(text.text, text_height) * static_cast<int>(text.align),
                                    text_height);
            draw_text(picture, text.at * scale - before / 2, text.text, text_height, color);
        }
    }
    return picture;
}

}  // namespace ssao
