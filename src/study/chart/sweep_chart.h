#pragma once

#include <span>
#include <string>

#include "base/files.h"
#include "study/chart/sheet.h"
#include "study/measure/bench.h"

namespace ssao {

/// The chart that suits a benchmark, whose `rows` are the measurements of `variants`:
/// - if an option takes numbers, the first such is the x axis of curves, one for each value of the others;
/// - else a few scored rows are points of error against time;
/// - else each row has a bar for each measure.
/// A note under it names the `renderer`, on which the times depend.
Sheet sweep_chart(std::span<const Variant> variants, std::span<const BenchRow> rows,
                  const std::string& renderer, PrintWidth width = {});

/// The bytes of the file `path`, which ends in .svg or .png.
std::string encode_chart(const Sheet& chart, const fs::path& path);

}  // namespace ssao
