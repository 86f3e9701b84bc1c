#pragma once

#include <optional>
#include <string>

#include "study/figure/compare.h"

namespace ssao::viewer {

/// A rectangle in heights of the picture from its middle, where it shows the same at any size.
struct Region {
    glm::vec2 min{0.0F};
    glm::vec2 max{0.0F};

    /// From two corners, in pixels of a picture of `size`.
    static Region between(glm::vec2 a, glm::vec2 b, glm::ivec2 size);
    /// The part that lies in a picture of `size`, which may be empty.
    Rect in_pixels(glm::ivec2 size) const;
    /// Where it shows through another lens. Both are vertical fields of view in degrees.
    Region refocused(double from_fov, double to_fov) const;
    bool operator==(const Region&) const = default;
};

enum class InsetChoice { None, Auto, Dragged };

struct SweptOption {
    std::string name;
    std::optional<std::string> values;  // with none, they follow the option's present value
    bool operator==(const SweptOption&) const = default;
};

/// The figure or the chart that the window offers to make.
struct Sweep {
    SweptOption first;   // across a figure, or along a chart's x axis; with no name, AO off and on
    SweptOption second;  // if named: a row of tiles, or a curve, for each value
    InsetChoice inset = InsetChoice::None;
    Region region;
    bool keeps_pixels = false;  // insets show the tile's own pixels, enlarged
    bool fits_model = true;     // tiles take the shape of a lone model
    std::string print_width;    // empty for the screen
    bool measures = false;      // time and error under each tile; tracing takes far longer than the pictures
    bool operator==(const Sweep&) const = default;
};

// These throw an Error if the values or the width cannot be read.
CompareRequest compare_request(const Sweep& sweep, const Setup& setup);
/// One variant for each point of the chart.
std::vector<Variant> chart_variants(const Sweep& sweep, const Setup& setup);
std::optional<PrintWidth> print_width_of(const Sweep& sweep);

}  // namespace ssao::viewer
