#pragma once

#include "base/files.h"
#include "study/studio.h"
#include "study/variation.h"

namespace ssao {

struct CompareRequest {
    Settings settings;
    std::vector<Variation> variations;  // one gives a row, two a grid
};

/// Writes the labelled figure as `path`, and a CSV with a row for each tile beside it.
void write_comparison(Studio& studio, const CompareRequest& request, const fs::path& path);

}  // namespace ssao
