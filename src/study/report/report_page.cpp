#include "study/report/report_page.h"

#include <fmt/format.h>

#include "base/resources.h"

namespace ssao {
namespace {

std::string html_command(std::string_view command) {
    return fmt::format("<pre><code>{}</code></pre>\n", escape_html(command));
}

std::string html_figure(int number, const PageFigure& figure) {
    const std::string_view caption = figure.caption;
    return fmt::format(
        "<figure>\n<a href=\"{1}\"><img src=\"{1}\" alt=\"{2}\" style=\"width: {3:.0f}%\"></a>\n"
        "<figcaption><p><b>Figure {0}.</b> {4}</p>\n{5}</figcaption>\n</figure>\n",
        number, escape_html(figure.file), escape_html(caption.substr(0, caption.find(". "))),
        100.0 * figure.width, escape_html(caption), html_command(figure.command));
}

std::string html_measurements(const ReportPage& page, int figure_number) {
    std::string html = page.has_chart ? "<section>\n<h2>Time and error</h2>\n" : "<section>\n<h2>Time</h2>\n";
    if (page.has_chart)
        html += html_figure(
            figure_number,
            {kReportChartFile,
             fmt::format("Error against time: lower and further left is better. The line joins the presets "
                         "that no other beats on both. For pdflatex, it is also here as {}.",
                         kReportChartPngFile),
             page.report_command});
    return html +
           fmt::format(
               "<figure>\n{0}<figcaption><b>Table 1.</b> AO time is all that AO adds to a frame, as a "
               "median. "
               "Depth reads are for each pixel, without the blur's.{1} The table is also here as "
               "<a href=\"{2}\">{2}</a> and <a "
               "href=\"{3}\">{3}</a>.\n{4}</figcaption>\n</figure>\n</section>\n",
               table_to_html(page.table),
               page.has_chart ? " An RMSE of 0 and an SSIM of 1 would match the reference exactly." : "",
               kReportCsvFile, kReportLatexFile, html_command(page.bench_command));
}

}  // namespace

std::string report_html(const ReportPage& page) {
    std::string html = fmt::format(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<title>{0}</title>\n<style>\n{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n<dl>\n",
        escape_html(page.title), find_resource("assets/report.css")->bytes);
    for (const auto& [name, value] : page.facts)
        html += fmt::format("<dt>{}</dt><dd>{}</dd>\n", escape_html(name), escape_html(value));
    html += "</dl>\n<p>Under each figure is the command that makes it again.</p>\n";

    int number = 1;
    for (const PageSection& section : page.sections) {
        html += fmt::format("<section>\n<h2>{}</h2>\n", escape_html(section.title));
        if (!section.introduction.empty())
            html += fmt::format("<p>{}</p>\n", escape_html(section.introduction));
        for (const PageFigure& figure : section.figures) html += html_figure(number++, figure);
        html += "</section>\n";
    }
    return html + html_measurements(page, number) + "</body>\n</html>\n";
}

}  // namespace ssao
