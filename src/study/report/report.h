#pragma once

#include "base/files.h"
#include "study/report/report_subject.h"
#include "study/studio.h"

namespace ssao {

constexpr const char* kReportIndexFile = "index.html";

/// Writes the page into `folder` with its figures, chart and tables. `frames` are timed for each preset.
Task<> write_report(Studio& studio, const Settings& settings, int frames, const fs::path& folder,
                    ReportLiberties liberties = {});

}  // namespace ssao
