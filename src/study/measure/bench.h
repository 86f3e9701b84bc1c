#pragma once

#include <chrono>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "image/metrics.h"
#include "study/measure/bent_error.h"
#include "study/measure/references.h"
#include "study/measure/table.h"
#include "study/measure/views.h"
#include "study/motion/motion_scores.h"
#include "study/studio.h"
#include "study/variation.h"

namespace ssao {

/// Medians, in milliseconds.
struct FrameTime {
    std::vector<PassTime> passes;
    double ao = 0.0;  // all that AO adds to the frame
    double frame = 0.0;
};

struct Measurements {
    FrameTime time;
    std::optional<BentError> bent;
    double depth_reads = 0.0;  // for each pixel that shows a surface
    std::optional<Scores> scores;
    std::optional<MotionScores> motion;
};

struct ViewMeasurements : Measurements {
    std::string name;
};

/// The means over the views.
struct BenchRow : Measurements {
    std::vector<VariedValue> varied;
    std::vector<ViewMeasurements> views;
};

struct BenchRequest {
    std::vector<BenchView> views;
    int frames = 9;
    fs::path reference_cache;
    std::optional<MotionTrial> motion;
};

/// For times that are published. A search, which times again and again, stays warm without it.
constexpr std::chrono::milliseconds kWarmUp{250};

double median(std::vector<double> values);

/// Times the final view, whatever view the setups show. They take turns, so that a machine that speeds up or
/// slows down treats them alike. `renderer` must have Timing::Exact. Untimed frames come first: two, and more
/// until they have taken `warm_up`.
Task<std::vector<FrameTime>> time_frames(Renderer& renderer, std::span<const Setup> setups, int frames,
                                         const Progress& progress, std::chrono::milliseconds warm_up = {});

/// The method's converged AO, without anti-aliasing.
GreyImage method_ao(Renderer& renderer, const Setup& setup);
/// Nothing when the setup's reference-rays is 0.
Task<std::optional<Scores>> score_method(Studio& studio, References& references, const Setup& setup);

Task<std::vector<BenchRow>> run_bench(Studio& studio, const BenchRequest& request);

// The same digits in every table and label.
std::string milliseconds_text(double milliseconds);
std::string score_text(double score);

TextTable bench_table(std::span<const BenchRow> rows);
/// For a printed page: the main measures under readable headings, without the time of each pass.
TextTable summary_table(std::span<const BenchRow> rows);
std::string bench_json(std::span<const BenchRow> rows, const std::string& renderer);

}  // namespace ssao
