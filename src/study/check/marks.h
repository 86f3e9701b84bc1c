#pragma once

#include "settings/files/json.h"
#include "study/check/checks.h"
#include "study/measure/table.h"
#include "study/output_files.h"

// The results for a class of shaders, in each format.
namespace ssao {

struct Mark {
    CheckReport report;
    std::optional<double> distance;  // the RMSE of its still life from the model answer's
    std::string still_life_png;      // empty if it could not be drawn, or was not asked for
    std::string failure_png;
};

Json report_to_json(const CheckReport& report);
CheckReport report_from_json(const Json& json);

std::string marks_json(std::span<const Mark> marks);
TextTable marks_table(std::span<const Mark> marks);
std::string marks_text(std::span<const Mark> marks);
/// index.html and its pictures, which are named by number so that no student's file name becomes a path.
std::vector<OutputFile> marks_page(std::span<const Mark> marks, const std::optional<Mark>& model,
                                   const fs::path& folder);

}  // namespace ssao
