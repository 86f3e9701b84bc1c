#include "image/print.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "image/lettering.h"

namespace ssao {
namespace {

constexpr double kMillimetresPerInch = 25.4;
constexpr double kPointsPerInch = 72.0;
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

int label_height(int figure_width, std::optional<PrintWidth> width) {
    constexpr PrintWidth kUnknown{125.0};  // gives 10 points across a page, and still over 5 in a column
    constexpr int kLeastOnScreen = 14;
    const int height = line_height_of(kLabelPoints / kPointsPerInch *
                                      pixels_per_inch(figure_width, width.value_or(kUnknown)));
    return width ? height : std::max(height, kLeastOnScreen);
}

}  // namespace ssao
