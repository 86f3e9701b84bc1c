#pragma once

#include <string>
#include <vector>

#include <optional>
#include <span>
#include "image/metrics.h"
#include "study/figure/compare.h"
#include "study/report/report_subject.h"

namespace ssao {

/// The width of the text on a printed page of the report.
constexpr PrintWidth kReportWidth{160.0};

struct ReportFigure {
    std::string file;
    std::string caption;
    CompareRequest request;
    bool is_ranked = false;  // the caption ends with the tiles that score best
    PrintWidth width;
};

struct ReportSection {
    std::string title;
    std::string introduction;
    std::vector<ReportFigure> figures;
};

/// The report's labelled figures. The first section shows the subject without and with AO.
std::vector<ReportSection> report_sections(const ReportSubject& subject);

Settings with_preset(Settings settings, std::string_view preset);

/// The settings, or if they have no AO, the default preset in their place.
Settings with_some_ao(const Settings& settings);

/// Sentences that name the tiles with the best scores, by the digits that their labels show. Captions rank
/// tiles through this alone, so that none can contradict its numbers. Empty if there is nothing to rank.
std::string best_scores_text(std::span<const std::string> labels,
                             std::span<const std::optional<Scores>> scores);

}  // namespace ssao
