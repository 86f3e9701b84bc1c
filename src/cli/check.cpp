#include <cmath>

#include "base/error.h"
#include "base/text.h"
#include "cli/check_worker.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/headless_studio.h"
#include "image/metrics.h"
#include "settings/files/file_role.h"

namespace ssao::cli {
namespace {

/// In order of name. Hidden files and folders, such as .git and macOS's ._ files, are passed over.
std::vector<std::string> shaders_under(const fs::path& folder) {
    std::vector<std::string> shaders;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied), end;
         entry != end; ++entry) {
        std::error_code ignored;
        if (utf8(entry->path().filename()).starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (is_shader_name(utf8(entry->path())) && !entry->is_directory(ignored)) {
            shaders.push_back(utf8(entry->path().lexically_normal()));
        }
    }
    if (shaders.empty()) throw Error("{}: holds no .fs, .frag or .glsl file", utf8(folder));
    std::sort(shaders.begin(), shaders.end());
    return shaders;
}

std::vector<std::string> shaders_to_check(const std::vector<std::string>& words) {
    if (words.empty()) throw UsageError("check needs a shader, or a folder of them");
    std::vector<std::string> shaders;
    for (const std::string& word : words) {
        std::error_code ignored;
        const std::vector<std::string> found = fs::is_directory(path_from_utf8(word), ignored)
                                                   ? shaders_under(path_from_utf8(word))
                                                   : std::vector{word};
        shaders.insert(shaders.end(), found.begin(), found.end());
    }
    return shaders;
}

std::vector<Assignment> check_options(const Arguments& arguments) {
    std::vector<Assignment> options;
    for (const char* name : {"bind", "assume"})
        if (arguments.has(name)) options.push_back({name, join(arguments.all(name), ",")});
    Settings settings;
    assign(settings, options);  // so that a slip in these is one error, and not one for each shader
    options.insert(options.end(), arguments.options.begin(), arguments.options.end());
    return options;
}

double distance_between(GreyImage a, GreyImage b) {
    for (GreyImage* image : {&a, &b})
        for (float& value : image->pixels) value = std::isfinite(value) ? value : 0.0F;
    return rmse(a, b);
}

void run_check(const Arguments& arguments) {
    if (arguments.has("json") && arguments.has("csv")) throw UsageError("give --json or --csv, not both");
    const std::vector<std::string> shaders = shaders_to_check(arguments.all("shader"));
    const std::vector<Assignment> options = check_options(arguments);
    if (const std::optional<std::string> job = arguments.last("worker"))
        return run_check_worker(shaders.front(), options, *job);

    const bool has_page = arguments.has("output");
    if (has_page) check_writable(arguments.output({}) / "index.html");
    command_context();  // if there is none to be had, say so once
    const WorkerPictures pictures = has_page                   ? WorkerPictures::All
                                    : arguments.has("against") ? WorkerPictures::StillLife
                                                               : WorkerPictures::None;
    std::optional<WorkerResult> model;
    if (const std::optional<std::string> against = arguments.last("against")) {
        model = check_in_worker(*against, options, pictures, 0.0);
        if (!model->still_life) throw Error("--against: {}", model->mark.report.checks.back().message);
        if (model->mark.report.verdict != Verdict::Pass)
            warn(fmt::format("the model answer {} fails too: {}", *against, model->mark.report.feedback()));
    }

    std::vector<Mark> marks;
    for (const std::string& shader : shaders) {
        WorkerResult result =
            check_in_worker(shader, options, pictures,
                            static_cast<double>(marks.size()) / static_cast<double>(shaders.size()));
        if (model && result.still_life)
            result.mark.distance = distance_between(*result.still_life, *model->still_life);
        marks.push_back(std::move(result.mark));
    }

    print_result(arguments.has("json")  ? marks_json(marks)
                 : arguments.has("csv") ? table_to_csv(marks_table(marks))
                                        : marks_text(marks));
    if (has_page)
        write_together(
            marks_page(marks, model ? std::optional(model->mark) : std::nullopt, arguments.output({})),
            show_progress);
    const auto failures = std::count_if(
        marks.begin(), marks.end(), [](const Mark& mark) { return mark.report.verdict != Verdict::Pass; });
    if (failures > 0)
        throw Error("{} of {} did not pass; {}", failures, marks.size(),
                    has_page ? "see " + utf8(arguments.output({}) / "index.html")
                             : "-o FOLDER saves pictures of what was seen");
}

}  // namespace

Command check_command() {
    return {
        .name = "check",
        .usage = "check SHADER... [--against SHADER] [--bind NAME=INPUT]... [--json | --csv] [-o FOLDER]",
        .summary = "Try shaders, or folders of them, on scenes with known answers, and name their bugs.",
        .flags =
            {{"against", "SHADER", "A model answer. Each shader gets its distance from that one's picture."},
             {"bind", "NAME=INPUT", "What a uniform gets, such as positions, depth, kernel or projection."},
             {"assume", "TOPIC=CHOICE", "Overrule an assumption, as in normals=signed or camera=-z."},
             {"define", "NAME=VALUE", "Set a parameter of the shader's own.", 'D'},
             {"json", "", "Print JSON."},
             {"csv", "", "Print CSV, with a row for each shader."},
             {"output", "FOLDER", "Also write index.html, with every shader's pictures.", 'o'},
             {"worker", "JOB", "For the command itself, which runs each shader in a process of its own."}},
        .examples = {"check ssao.fs", "check ssao.fs --bind gBuffer0=positions -o pictures",
                     "check handed-in --against solution.fs --csv"},
        .takes_options = false,
        .takes_shaders = true,
        .run = run_check};
}

}  // namespace ssao::cli
