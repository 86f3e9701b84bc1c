#include "image/print.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "image/drawing.h"
#include "image/lettering.h"

namespace ssao {
namespace {

constexpr double kMillimetresPerInch = 25.4;
constexpr double kPointsPerInch = 72.27;  // TeX's point, in which \the\textwidth gives a width
constexpr double kRoundingSlack = 1e-6;
constexpr double kLabelPoints = 8.0;

}  // namespace

PrintWidth parse_print_width(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, double>, 4> kUnits = {
        {{"cm", 10.0},
         {"mm", 1.0},
         {"in", kMillimetresPerInch},
         {"pt", kMillimetresPerInch / kPointsPerInch}}};
    const std::string length = lower(trim(text));
    for (const auto& [unit, millimetres] : kUnits) {
        if (!length.ends_with(unit)) continue;
        const std::optional<double> number =
            parse_number(trim(length.substr(0, length.size() - unit.size())));
        if (!number) break;
        // To the micrometre, so that its text is short and exact.
        const PrintWidth width{std::round(*number * millimetres * 1000.0) / 1000.0};
        if (width.millimetres < 20.0 || width.millimetres > 2000.0)
            throw UsageError("--print-width: '{}' is not from 2cm to 200cm", excerpt(text));
        return width;
    }
    throw UsageError("--print-width: '{}' is not a length in cm, mm, in or pt, such as 8.4cm", excerpt(text));
}

std::string print_width_text(PrintWidth width) { return fmt::format("{:.7g}cm", width.millimetres / 10.0); }

double pixels_per_inch(int figure_width, PrintWidth width) {
    return figure_width * kMillimetresPerInch / width.millimetres;
}

int pixels_across(PrintWidth width, int per_inch) {
    return static_cast<int>(width.millimetres / kMillimetresPerInch * per_inch + kRoundingSlack);
}

int print_resolution(int figure_width, PrintWidth width) {
    return static_cast<int>(std::ceil(pixels_per_inch(figure_width, width) - kRoundingSlack));
}

Picture padded_for_print(Picture figure, PrintWidth width, Color paper) {
    const int whole = pixels_across(width, print_resolution(figure.size.x, width));
    if (whole <= figure.size.x) return figure;
    Picture padded({whole, figure.size.y}, paper);
    paste(padded, {(whole - figure.size.x) / 2, 0}, figure, {{0, 0}, figure.size});
    return padded;
}

int label_height(int figure_width, std::optional<PrintWidth> width) {
    constexpr PrintWidth kUnknown{125.0};  // gives 10 points across a page, and still over 5 in a column
    constexpr int kLeastOnScreen = 14;
    const int height = line_height_of(kLabelPoints / kPointsPerInch *
                                      pixels_per_inch(figure_width, width.value_or(kUnknown)));
    return width ? height : std::max(height, kLeastOnScreen);
}

}  // namespace ssao
