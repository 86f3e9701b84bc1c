#pragma once

#include <optional>
#include <string>

#include "image/png.h"
#include "study/studio.h"

namespace ssao {

struct ExplainRequest {
    std::optional<glm::ivec2> pixel;  // from the top left; with none, a telling one
    std::optional<float> cut;         // as cut_through takes it
    PrintWidth print_width;
};

struct ExplainedFigure {
    std::string png;  // it carries the settings and the request
    glm::ivec2 pixel{0};
    std::string sum;  // the arithmetic, as lines of plain text
};

/// How one pixel got its AO: the passes' pictures with the pixel marked, the cross-section and the sum.
/// The PNG will be saved in `folder`. A pixel that shows no surface is an Error.
Task<ExplainedFigure> explain(Studio& studio, Setup setup, const ExplainRequest& request,
                              const fs::path& folder);

/// Reads "X,Y". Throws a UsageError that names --pixel.
glm::ivec2 parse_pixel(std::string_view text);

/// What such a figure was asked for, and the size of the picture that its pixel belongs to.
struct RecalledRequest {
    ExplainRequest request;
    glm::ivec2 size{0};
};
/// Nothing for any other PNG.
std::optional<RecalledRequest> recall_explanation(const PngNotes& notes);

}  // namespace ssao
