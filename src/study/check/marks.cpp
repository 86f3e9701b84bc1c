#include "study/check/marks.h"

#include "base/error.h"
#include "base/resources.h"
#include "base/text.h"

namespace ssao {
namespace {

std::string distance_text(const Mark& mark) {
    return mark.distance ? fmt::format("{:.4f}", *mark.distance) : "";
}

/// What there is to say of one shader, a line each.
std::vector<std::string> mark_lines(const Mark& mark, bool lists_passes) {
    const CheckReport& report = mark.report;
    std::vector<std::string> lines;
    for (const std::string& line : report.assumed) lines.push_back("assumed: " + line);
    for (const std::string& line : report.warnings) lines.push_back("warning: it " + line);
    for (const CheckResult& check : report.checks)
        if (!check.passed || lists_passes)
            lines.push_back(
                fmt::format("{} {}: {}", check.passed ? "passed" : "FAILED", check.name, check.message));
    for (std::size_t i = 0; report.verdict == Verdict::Fail && i < report.causes.size(); ++i)
        lines.push_back(fmt::format("cause {}: {}", i + 1, report.causes[i]));
    if (mark.distance) lines.push_back("distance from the model answer: " + distance_text(mark));
    return lines;
}

}  // namespace

Json report_to_json(const CheckReport& report) {
    Json checks = Json::array();
    for (const CheckResult& check : report.checks)
        checks.push_back({{"name", check.name}, {"passed", check.passed}, {"message", check.message}});
    return {{"file", report.file},          {"verdict", verdict_name(report.verdict)},
            {"assumed", report.assumed},    {"checks", checks},
            {"causes", report.causes},      {"warnings", report.warnings},
            {"feedback", report.feedback()}};
}

CheckReport report_from_json(const Json& json) {
    CheckReport report{.file = json.at("file"),
                       .assumed = json.at("assumed"),
                       .warnings = json.at("warnings"),
                       .causes = json.at("causes")};
    for (const Verdict verdict : {Verdict::Fail, Verdict::Error})
        if (json.at("verdict").get<std::string>() == verdict_name(verdict)) report.verdict = verdict;
    for (const Json& check : json.at("checks"))
        report.checks.push_back({check.at("name"), check.at("passed"), check.at("message")});
    return report;
}

std::string marks_json(std::span<const Mark> marks) {
    Json shaders = Json::array();
    for (const Mark& mark : marks) {
        shaders.push_back(report_to_json(mark.report));
        if (mark.distance) shaders.back()["distance"] = *mark.distance;
    }
    return dump_json({{"shaders", shaders}}, 2) + "\n";
}

TextTable marks_table(std::span<const Mark> marks) {
    TextTable table{{"file", "verdict", "failed_checks", "distance", "feedback", "assumed"}};
    for (const Mark& mark : marks)
        table.rows.push_back({mark.report.file, std::string(verdict_name(mark.report.verdict)),
                              join(mark.report.failed_checks(), " "), distance_text(mark),
                              mark.report.feedback(), join(mark.report.assumed, ". ")});
    return table;
}

std::string marks_text(std::span<const Mark> marks) {
    std::vector<std::string> lines;
    for (const Mark& mark : marks) {
        lines.push_back(fmt::format("{}: {}", mark.report.file, verdict_name(mark.report.verdict)));
        for (const std::string& line : mark_lines(mark, marks.size() == 1)) lines.push_back("  " + line);
    }
    if (std::any_of(marks.begin(), marks.end(),
                    [](const Mark& mark) { return !mark.report.assumed.empty(); }))
        lines.emplace_back("--assume and --bind overrule what was assumed.");
    for (std::string& line : lines)  // a file's name may hold codes that a terminal would obey
        std::replace_if(
            line.begin(), line.end(), [](unsigned char c) { return c < ' '; }, '?');
    return join(lines, "\n") + "\n";
}

std::vector<OutputFile> marks_page(std::span<const Mark> marks, const std::optional<Mark>& model,
                                   const fs::path& folder) {
    std::vector<OutputFile> files;
    const auto image = [&](const std::string& name, const std::string& png, std::string_view caption) {
        if (png.empty()) return std::string();
        files.push_back({folder / name, png});
        return fmt::format(
            "<figure><img src=\"{0}\" alt=\"{1}\" style=\"width: auto; max-width: "
            "100%\"><figcaption>{1}</figcaption></figure>\n",
            name, caption);
    };
    TextTable summary = marks_table(marks);
    summary.header.pop_back();
    for (std::vector<std::string>& row : summary.rows) row.pop_back();

    std::string body = "<h1>SSAO shaders</h1>\n" + table_to_html(summary);
    if (model)
        body += "<h2>The model answer: " + escape_html(model->report.file) + "</h2>\n" +
                image("model.png", model->still_life_png, "Its AO, blurred");
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const Mark& mark = marks[i];
        body += fmt::format("<h2>{}: {}</h2>\n<ul>\n", escape_html(mark.report.file),
                            verdict_name(mark.report.verdict));
        for (const std::string& line : mark_lines(mark, false))
            body += "<li>" + escape_html(line) + "</li>\n";
        body +=
            "</ul>\n" + image(fmt::format("shader-{}.png", i + 1), mark.still_life_png, "Its AO, blurred");
        body += image(fmt::format("shader-{}-failures.png", i + 1), mark.failure_png,
                      "What failed, beside the right picture");
    }
    files.push_back({folder / "index.html",
                     fmt::format("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta "
                                 "charset=\"utf-8\">\n<title>SSAO shaders</title>\n"
                                 "<style>\n{}td {{ white-space: normal; "
                                 "}}\n</style>\n</head>\n<body>\n<main>\n{}</main>\n</body>\n</html>\n",
                                 find_resource("assets/report.css")->bytes, body)});
    return files;
}

}  // namespace ssao
