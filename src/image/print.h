#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "image/image.h"

namespace ssao {

/// How wide a figure will be on paper.
struct PrintWidth {
    double millimetres = 160.0;
    bool operator==(const PrintWidth&) const = default;
};

/// Reads a number and its unit: cm, mm, in or pt. Throws a UsageError that names --print-width.
PrintWidth parse_print_width(std::string_view text);
/// What parse_print_width reads back, such as "8.4cm".
std::string print_width_text(PrintWidth width);

double pixels_per_inch(int figure_width, PrintWidth width);

/// The most whole pixels that fit in `width` at that resolution.
int pixels_across(PrintWidth width, int per_inch);

/// pdflatex rounds a PNG's resolution to whole pixels an inch. This is the least that does not overfill
/// `width`.
int print_resolution(int figure_width, PrintWidth width);

/// Adds the few columns of `paper` that make it exactly `width` at that resolution.
Picture padded_for_print(Picture figure, PrintWidth width, Color paper);

/// The line height, in pixels, of the labels of a figure that is `figure_width` pixels wide: type of 8 points
/// at the print width. With none, it suits a slide or the width of a page.
int label_height(int figure_width, std::optional<PrintWidth> width);

}  // namespace ssao
