#pragma once

#include <optional>
#include <string>
#include <vector>

#include "image/metrics.h"
#include "study/measure/views.h"
#include "study/studio.h"

namespace ssao {

struct TuneRequest {
    Settings settings;
    std::vector<std::string> kept;    // options to leave as they are
    std::optional<double> budget_ms;  // for the AO passes; kernel size and resolution move to meet it
    double max_seconds = 120.0;       // for the search, once the reference is traced
    double ssim_weight = 0.0;         // the search lowers RMSE less this much of SSIM
    std::vector<NamedView> views;     // to fit over, if not the one that `settings` has
    fs::path reference_cache;
};

struct TunedSettings {
    Settings settings;
    Scores scores;  // the means
    double ao_ms = 0.0;
    std::vector<Scores> views;
};

struct TuneResult {
    TunedSettings before;
    TunedSettings after;
    int tries = 0;
    bool ran_out_of_time = false;
};

/// Lowers the RMSE against the reference, without lowering SSIM or blurring detail away. The radius defines
/// that reference, so it never changes. A score can get worse only when the start was over the budget; a
/// budget that nothing meets is an Error.
Task<TuneResult> tune(Studio& studio, const TuneRequest& request);

}  // namespace ssao
