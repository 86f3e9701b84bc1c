#pragma once

#include <string>
#include <utility>
#include <vector>

#include "study/measure/table.h"

namespace ssao {

constexpr const char* kReportChartFile = "error-against-time.svg";
constexpr const char* kReportChartPngFile = "error-against-time.png";  // pdflatex takes no SVG
constexpr const char* kReportCsvFile = "presets.csv";
constexpr const char* kReportLatexFile = "presets.tex";

struct PageFigure {
    std::string file;
    std::string caption;
    std::string command;
    double width = 1.0;  // as a share of the page's
};

struct PageSection {
    std::string title;
    std::string introduction;
    std::vector<PageFigure> figures;
};

/// All of it is plain text, which report_html escapes.
struct ReportPage {
    std::string title;
    std::vector<std::pair<std::string, std::string>> facts;
    std::vector<PageSection> sections;
    TextTable table;
    bool has_chart = false;
    std::string bench_command;
    std::string report_command;
};

/// It needs no script and no network, only the files beside it.
std::string report_html(const ReportPage& page);

}  // namespace ssao
