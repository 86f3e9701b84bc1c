#include "cli/check_worker.h"

#include <random>

#include "base/child_process.h"
#include "base/error.h"
#include "cli/console.h"
#include "cli/headless_studio.h"
#include "image/pfm.h"
#include "image/png.h"
#include "settings/files/file_role.h"
#include "study/check/check_pictures.h"

namespace ssao::cli {
namespace {

constexpr ChildLimits kWorkerLimits{.seconds = 20.0, .megabytes = 800.0};

/// Where a worker leaves its results.
class WorkerFolder {
public:
    WorkerFolder()
        : path_(fs::temp_directory_path() / fmt::format("ssao-lab-{:08x}", std::random_device()())) {
        if (!fs::create_directory(path_)) throw Error("{}: is in the way", utf8(path_));
    }
    WorkerFolder(const WorkerFolder&) = delete;
    WorkerFolder& operator=(const WorkerFolder&) = delete;
    ~WorkerFolder() {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }

    const fs::path& path() const { return path_; }
    /// Empty if the worker did not write it.
    std::string read(const char* name) const {
        return fs::exists(path_ / name) ? read_file(path_ / name, 1U << 26U) : "";
    }

private:
    fs::path path_;
};

CheckReport report_of_lost_worker(const std::string& shader, ChildEnd end) {
    if (end == ChildEnd::TookTooLong)
        return error_report(
            shader, "finishes",
            fmt::format("{}: was stopped after {:g} seconds; it does far too much work, or hangs the driver",
                        shader, kWorkerLimits.seconds));
    if (end == ChildEnd::TookTooMuchMemory)
        return error_report(
            shader, "compiles",
            fmt::format(
                "{}: was stopped on taking over {:g} MB of memory; an array or a macro may be far too large",
                shader, kWorkerLimits.megabytes));
    return error_report(
        shader, "finishes",
        shader + ": crashed the graphics driver; an array may be far too large, or indexed past its end");
}

}  // namespace

WorkerResult check_in_worker(const std::string& shader, const std::vector<Assignment>& options,
                             WorkerPictures pictures, double done) {
    const WorkerFolder folder;
    std::vector<std::string> words = {"check", "--worker",
                                      std::to_string(static_cast<int>(pictures)) + utf8(folder.path())};
    for (const Assignment& option : options)
        words.insert(words.end(), {"-D", option.name + "=" + option.text});
    words.insert(words.end(), {"--", shader});
    const ChildEnd end = run_self(words, kWorkerLimits, [&] { show_progress("Checking shaders", done); });

    const std::string report = folder.read("report.json");
    if (report.empty()) return {{report_of_lost_worker(shader, end)}};
    WorkerResult result{
        {report_from_json(parse_json(report)), {}, folder.read("still-life.png"), folder.read("failure.png")},
        decode_grey_pfm(folder.read("still-life.pfm"), still_life_scene().camera.size)};
    result.mark.report.file = shader;
    return result;
}

void run_check_worker(const std::string& shader, const std::vector<Assignment>& options,
                      const std::string& job) {
    const auto pictures = static_cast<WorkerPictures>(job[0] - '0');
    const fs::path folder = path_from_utf8(job.substr(1));
    const gl::Context context = command_context();
    CheckReport report;
    try {
        Setup setup{.method = load_method(shader)};
        std::vector<Assignment> assignments = options;
        assignments.push_back({"method", shader});
        assign(setup.settings, assignments, setup.method);

        TestBench bench;
        const Progress progress = show_progress;
        report = check_shader(bench, setup, progress).finish();
        const bool can_draw =
            report.checks.size() > 1 && report.checks[1].passed;  // it compiles and finishes
        if (can_draw && pictures != WorkerPictures::None) {
            const GreyImage still_life = blurred_ao(bench, setup, still_life_scene());
            write_file(folder / "still-life.pfm", encode_grey_pfm(still_life));
            if (pictures == WorkerPictures::All) {
                write_file(folder / "still-life.png", encode_png(ao_picture(still_life)));
                const Picture failure = failure_figure(bench, setup, report);
                if (!failure.pixels.empty()) write_file(folder / "failure.png", encode_png(failure));
            }
        }
    } catch (const Error& error) {
        report = error_report(shader, "compiles", error.what());
    }
    write_file(folder / "report.json", dump_json(report_to_json(report)));
}

BrokenMethods::BrokenMethods(Arguments& arguments) {
    std::vector<Variation> variations = arguments.variations();
    std::vector<Assignment> options = arguments.options;
    std::erase_if(options,
                  [](const Assignment& option) { return option.name != "bind" && option.name != "assume"; });
    for (std::size_t v = 0; v < variations.size(); ++v) {
        if (variations[v].option != "method" || variations[v].values.size() < 2) continue;
        const std::vector<std::string> methods = std::exchange(variations[v].values, {});
        for (std::size_t i = 0; i < methods.size(); ++i) {
            std::error_code ignored;
            const double done = static_cast<double>(i) / static_cast<double>(methods.size());
            const std::vector<CheckResult> checks =
                is_shader_name(methods[i]) && fs::exists(path_from_utf8(methods[i]), ignored)
                    ? check_in_worker(methods[i], options, WorkerPictures::None, done).mark.report.checks
                    : std::vector<CheckResult>();
            const auto fatal = std::find_if(checks.begin(), checks.end(), [](const CheckResult& check) {
                return !check.passed && (check.name == "compiles" || check.name == "finishes");
            });
            if (fatal == checks.end()) {
                variations[v].values.push_back(methods[i]);
            } else {
                broken_.push_back(
                    {methods[i], fatal->message, variations.size() == 1 ? i : std::string::npos});
            }
        }
        if (variations[v].values.empty()) throw Error("{}", broken_.front().error);
        if (!broken_.empty()) arguments.flags["vary"][v] = variation_text(variations[v]);
    }
    for (const Broken& broken : broken_) warn(broken.error);
}

void BrokenMethods::add_rows(TextTable& table) const {
    if (broken_.empty()) return;
    table.header.emplace_back("error");
    for (std::vector<std::string>& row : table.rows) row.emplace_back();
    for (const Broken& broken : broken_) {
        std::vector<std::string> row(table.header.size());
        row[std::find(table.header.begin(), table.header.end(), "method") - table.header.begin()] =
            broken.method;
        row.back() = broken.error;
        table.rows.insert(
            table.rows.begin() + static_cast<std::ptrdiff_t>(std::min(broken.row, table.rows.size())), row);
    }
}

std::string BrokenMethods::with_rows(const std::string& bench_json) const {
    if (broken_.empty()) return bench_json;
    Json json = parse_json(bench_json);
    Json& rows = json["rows"];
    for (const Broken& broken : broken_)
        rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(std::min(broken.row, rows.size())),
                    Json{{"settings", {{"method", broken.method}}}, {"error", broken.error}});
    return dump_json(json, 2) + "\n";
}

}  // namespace ssao::cli
