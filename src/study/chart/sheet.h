#pragma once

#include <string>
#include <variant>
#include <vector>

#include "image/drawing.h"
#include "image/print.h"

namespace ssao {

/// A vector drawing for a printed page, which can be saved as SVG or as PNG. Its unit is 1/120 inch, from
/// the top left, and its text is 8 points like a figure's labels.
class Sheet {
public:
    static constexpr int kLineHeight = 16;
    static constexpr int kMarkerRadius = 4;
    enum class Align { Left, Middle, Right };

    explicit Sheet(PrintWidth print_width);

    int width() const { return size_.x; }
    /// The height grows to hold what is drawn.
    int height() const { return size_.y; }
    /// With some to spare, since the font of an SVG's reader may be wider than ours.
    static int width_of(std::string_view text);
    static std::vector<std::string> wrapped(std::string_view text, int width);

    void line(std::vector<glm::ivec2> points, Color color, float width = 1.0F, bool is_dashed = false);
    void box(Rect rect, Color color);
    /// Each `shape` of 0 to 4 looks different, so that curves can be told apart in black and white.
    void marker(glm::ivec2 at, Color color, int shape = 0);
    /// `at.y` is the middle of the line.
    void text(glm::ivec2 at, std::string text, Align align = Align::Left, Color color = kInk);

    std::string svg() const;
    Picture picture() const;
    std::string png() const;

private:
    struct Line {
        std::vector<glm::ivec2> points;
        float width;
        bool is_dashed;
    };
    struct Polygon {
        std::vector<glm::vec2> corners;
    };
    struct Disc {
        glm::ivec2 center;
    };
    struct Text {
        glm::ivec2 at;
        std::string text;
        Align align;
    };
    struct Mark {
        std::variant<Line, Polygon, Disc, Text> shape;
        Color color;
    };
    static std::string svg_element(const Mark& mark);
    template <class Shape>
    void add(Shape shape, Color color, int bottom);

    PrintWidth print_width_;
    glm::ivec2 size_;
    std::vector<Mark> marks_;
};

}  // namespace ssao
