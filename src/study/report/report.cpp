#include "study/report/report.h"

#include <fmt/format.h>

#include <utility>

#include "base/text.h"
#include "gl/device.h"
#include "settings/presets.h"
#include "study/chart/error_against_time.h"
#include "study/explain/explain_figure.h"
#include "study/measure/bench.h"
#include "study/output_files.h"
#include "study/progress_heading.h"
#include "study/report/report_commands.h"
#include "study/report/report_figures.h"
#include "study/report/report_page.h"

namespace ssao {
namespace {

std::string point_text(glm::dvec3 point) { return "(" + replace_all(to_label(point), ",", ", ") + ")"; }

std::vector<std::pair<std::string, std::string>> report_facts(const Setup& setup,
                                                              const ReportSubject& subject) {
    const Settings settings = setup.resolved();
    const int rays = settings.reference_rays;
    return {{"Scene", name_without_home(settings.scene.path) + (subject.textures_hide_ao ? ", in clay" : "")},
            {"Camera",
             fmt::format("at {}, looking at {}, with a vertical field of view of {}°",
                         point_text(settings.camera.eye.value()), point_text(settings.camera.target.value()),
                         to_label(settings.camera.fov.value()))},
            {"Size", fmt::format("{} × {} pixels{}", settings.size.x, settings.size.y,
                                 subject.is_reshaped ? ", shaped to the model" : "")},
            {"AO radius", to_label(setup.radius()) + " scene units"},
            {"Reference", rays == 0 ? "left out" : fmt::format("ray traced, {} rays a pixel", rays)},
            {"Renderer", gl::renderer_name()}};
}

std::string report_row_name(const BenchRow& row) {
    return row.varied.empty() ? "custom" : to_text(row.varied.front().value);
}

TextTable report_table(std::span<const Variant> variants, std::span<const BenchRow> rows) {
    TextTable table{{"Preset", "Method", "AO time (ms)", "Frame time (ms)", "Depth reads"}};
    if (rows.front().scores) table.header.insert(table.header.end(), {"RMSE", "SSIM"});
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const BenchRow& row = rows[i];
        std::vector<std::string> cells = {report_row_name(row), to_label(variants[i].method->name),
                                          milliseconds_text(row.time.ao), milliseconds_text(row.time.frame),
                                          fmt::format("{:.1f}", row.depth_reads)};
        if (row.scores)
            cells.insert(cells.end(), {score_text(row.scores->rmse), score_text(row.scores->ssim)});
        table.rows.push_back(std::move(cells));
    }
    return table;
}

/// With shorter headings, so that it fits the text width of LaTeX's article class.
std::string report_latex(TextTable table) {
    for (std::string& heading : table.header)
        heading = heading == "Depth reads" ? "Reads" : replace_all(heading, "time (ms)", "ms");
    return table_to_latex(table);
}

Sheet report_chart(std::span<const BenchRow> rows, const GreyImage& reference) {
    std::vector<ChartPoint> points;
    for (const BenchRow& row : rows) points.push_back({report_row_name(row), row.time.ao, row.scores->rmse});
    Sheet sheet(kReportWidth);
    draw_error_against_time(sheet, points, rmse(GreyImage(reference.size, 1.0F), reference));
    return sheet;
}

/// Adds the figures' files to `files`.
Task<std::vector<PageSection>> draw_sections(Studio& studio, std::span<const ReportSection> planned,
                                             const fs::path& folder, std::vector<OutputFile>& files) {
    std::size_t count = 0;
    for (const ReportSection& section : planned) count += section.figures.size();

    std::vector<PageSection> sections;
    std::size_t done = 0;
    for (const ReportSection& section : planned) {
        sections.push_back({section.title, section.introduction});
        for (const ReportFigure& figure : section.figures) {
            const ProgressHeading heading(studio, "Figure", done++, count);
            DrawnFigure drawn = co_await draw_comparison(studio, figure.request, folder);
            std::string caption = figure.caption;
            if (figure.is_ranked) caption += "\n" + best_scores_text(drawn.labels, drawn.scores);
            for (const std::string& reason : drawn.identical_tiles) caption += "\nNote that " + reason + ".";
            sections.back().figures.push_back({figure.file, std::string(trim(caption)),
                                               figure_command(figure.request, figure.file),
                                               figure.width.millimetres / kReportWidth.millimetres});
            files.push_back({folder / figure.file, std::move(drawn.png)});
        }
    }
    co_return sections;
}

Task<PageSection> draw_explanation(Studio& studio, const Settings& settings, const fs::path& folder,
                                   std::vector<OutputFile>& files) {
    constexpr const char* kFile = "explain.png";
    const Setup setup = studio.set_up(settings);
    const ExplainRequest request{.print_width = kReportWidth};
    ExplainedFigure figure = co_await explain(studio, setup, request, folder);
    files.push_back({folder / kFile, std::move(figure.png)});
    co_return PageSection{
        "How one pixel gets its AO",
        "The G-buffer holds what each pixel shows. The occlusion pass estimates from it how much is in the "
        "way, the blur smooths that, and the composite lights the picture.",
        {{kFile,
          fmt::format("Pixel ({}, {}) in each pass, a cross-section through it, and the sum that gives its "
                      "value.",
                      figure.pixel.x, figure.pixel.y),
          printed_command("explain", settings, {"-o", kFile})}}};
}

std::vector<std::string> report_words(const Settings& settings, ReportLiberties liberties) {
    std::vector<std::string> words;
    if (!liberties.may_reshape) words.emplace_back("--keep-shape");
    if (!liberties.may_use_clay && settings.geometry.surface == Surface::Textured)
        words.insert(words.end(), {"--surface", "textured"});
    words.insert(words.end(), {"-o", "report"});
    return words;
}

}  // namespace

Task<> write_report(Studio& studio, const Settings& settings, int frames, const fs::path& folder,
                    ReportLiberties liberties) {
    check_writable(folder / kReportIndexFile);
    for (const ReportSection& section : report_sections({single_final_view(settings)}))
        for (const ReportFigure& figure : section.figures)
            plan_tiles(figure.request);  // refuses a huge one before the work

    // All figures and the table share one camera and radius, so they agree, and the reference is traced once.
    const ReportSubject subject = co_await choose_subject(studio, settings, liberties);
    const Setup given = studio.set_up(subject.settings);
    const Setup baseline = studio.set_up(with_preset(given.settings, Settings().preset));
    const Variation every_preset{"preset", preset_names()};
    std::vector<Variant> variants = expand_variations(baseline.settings, {}, {&every_preset, 1});
    if (departs_from_preset(given.settings, *given.method))
        variants.push_back({given.settings, given.method});
    const BenchRequest bench{{{"", variants}}, frames};
    const std::vector<BenchRow> rows = co_await run_bench(studio, bench);

    ReportPage page{.title = "Ambient occlusion in " + utf8(path_from_utf8(settings.scene.path).filename()),
                    .facts = report_facts(given, subject),
                    .table = report_table(variants, rows),
                    .has_chart = settings.reference_rays > 0,
                    .bench_command =
                        printed_command("bench", baseline.settings, {"--vary", variation_text(every_preset)}),
                    .report_command = printed_command("report", single_final_view(settings),
                                                      report_words(settings, liberties))};
    std::vector<OutputFile> files = {{folder / kReportCsvFile, table_to_csv(page.table)},
                                     {folder / kReportLatexFile, report_latex(page.table)}};
    if (page.has_chart) {
        const std::shared_ptr<const GreyImage> reference = co_await studio.reference(baseline);
        const Sheet chart = report_chart(rows, *reference);
        files.push_back({folder / kReportChartFile, chart.svg()});
        files.push_back({folder / kReportChartPngFile, chart.png()});
    }
    page.sections = co_await draw_sections(studio, report_sections(subject), folder, files);
    const PageSection explanation =
        co_await draw_explanation(studio, with_some_ao(given.settings), folder, files);
    page.sections.insert(page.sections.begin() + 1, explanation);
    files.push_back({folder / kReportIndexFile, report_html(page)});
    write_together(files, studio.progress());
}

}  // namespace ssao
