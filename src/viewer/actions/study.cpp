#include "viewer/actions/study.h"

#include <imgui.h>

#include <algorithm>
#include <array>
#include <iostream>

#include "base/user_folders.h"
#include "settings/command_line.h"
#include "settings/fewest_digits.h"
#include "settings/files/settings_file.h"
#include "study/capture.h"
#include "study/measure/bench.h"
#include "study/measure/tune.h"
#include "study/report/report.h"
#include "viewer/actions/edit.h"

namespace ssao::viewer {
namespace {

constexpr double kSecondsToTune = 60.0;

Setup setup_to_save(Workspace& workspace) {
    Setup setup =
        workspace.activity.holds_ao_off ? workspace.document.without_ao() : workspace.document.setup();
    setup.settings.size = workspace.switches.capture_size.value_or(workspace.window.size());
    return setup;
}

fs::path path_to_save(Workspace& workspace, const std::string& suffix, std::string_view extension) {
    const Settings& settings = workspace.document.setup().settings;
    fs::path folder = path_from_utf8(settings.screenshot_dir);
    if (settings.screenshot_dir == Settings().screenshot_dir) folder = default_screenshot_folder(folder);
    fs::path path = unused_path(folder, utf8(path_from_utf8(settings.scene.path).stem()) + suffix, extension);
    check_writable(path);
    return path;
}

/// A studio that reports to the window, and collects its warnings.
struct WindowStudio {
    explicit WindowStudio(const Workspace& workspace)
        : studio(workspace.progress, [this](std::string_view warning) {
              if (std::count(warnings.begin(), warnings.end(), warning) == 0) warnings.emplace_back(warning);
          }) {}

    /// Takes over what the window has loaded and traced.
    Task<> adopt(Workspace& workspace, const Setup& setup) {
        draw_at_rest(workspace);
        studio.adopt(setup);
        const Setup side_a = setup.side_a();
        if (setup.settings.comparison != Comparison::Off)
            co_await workspace.canvas.hand_references_to(studio, side_a);
        co_await workspace.canvas.hand_references_to(studio, setup);
    }

    std::vector<std::string> warnings;
    Studio studio;
};

void report_saved(Workspace& workspace, const std::vector<fs::path>& paths,
                  const std::vector<std::string>& warnings = {}) {
    std::string text;
    std::string printed;
    for (const fs::path& path : paths) {
        const std::string whole = utf8(fs::absolute(path).lexically_normal());
        text += (text.empty() ? "Saved " : "\nand ") + whole;
        printed += whole + '\n';
    }
    for (const std::string& warning : warnings) {
        text += "\nWarning: " + warning;
        std::cerr << "warning: " << warning << '\n';
    }
    std::cout << printed << std::flush;
    workspace.notice.tell(text, !warnings.empty());
}

}  // namespace

Task<> save(Workspace& workspace, std::string suffix, std::string extension, Writer write) {
    const Setup setup = setup_to_save(workspace);
    const fs::path path = path_to_save(workspace, suffix, extension);
    WindowStudio work(workspace);
    co_await work.adopt(workspace, setup);
    co_await write(work.studio, setup, path);
    report_saved(workspace, {extension.empty() ? path / kReportIndexFile : path}, work.warnings);
}

Task<> save_screenshot(Workspace& workspace) {
    const Setup setup = setup_to_save(workspace);
    const fs::path folder =
        path_to_save(workspace, "", ".png").parent_path();  // fails now, not after the work
    WindowStudio work(workspace);
    co_await work.adopt(workspace, setup);
    const std::string png = co_await capture_png(work.studio, setup, folder);
    // Named only now, as another window may have saved meanwhile.
    std::vector<fs::path> paths(1, path_to_save(workspace, "", ".png"));
    write_file(paths.front(), png);
    if (Tool* tool = workspace.tools.in_hand()) co_await tool->save_beside(paths, work.studio, setup);
    report_saved(workspace, paths, work.warnings);
}

void save_settings(Workspace& workspace) {
    Settings settings = workspace.document.draft();
    settings.size = workspace.switches.capture_size.value_or(workspace.window.size());
    const fs::path path = path_to_save(workspace, "", ".json");
    write_file(path, write_settings(settings, *workspace.document.setup().method, path.parent_path()));
    report_saved(workspace, {path});
}

Task<> save_report(Workspace& workspace) {
    return save(workspace, "-report", "", [](Studio& studio, const Setup& setup, const fs::path& folder) {
        constexpr int kTimedFrames = 3;
        return write_report(studio, setup.settings, kTimedFrames, folder);
    });
}

void copy_command_line(Workspace& workspace) {
    Setup setup = setup_to_save(workspace);
    if (setup.settings.comparison == Comparison::Off) setup.settings.pinned = nullptr;
    const std::array<std::string, 2> output = {"-o", "picture.png"};
    const Settings settings = with_fewest_digits(setup.settings, *setup.method, setup.stage().scene.origin);
    const std::string command = command_line("render", settings, *setup.method, output);
    ImGui::SetClipboardText(command.c_str());
    workspace.notice.tell("Copied the command that renders this view");
    std::cout << command << '\n' << std::flush;
}

Task<> tune_method(Workspace& workspace) {
    const Setup& setup = workspace.document.setup();
    const TuneRequest request{.settings = setup.settings, .max_seconds = kSecondsToTune};
    WindowStudio work(workspace);
    co_await work.adopt(workspace, setup);
    const TuneResult result = co_await tune(work.studio, request);
    const Scores& before = result.before.scores;
    const Scores& after = result.after.scores;
    Settings& draft = workspace.document.draft();
    if (result.after.settings.occlusion == draft.occlusion && result.after.settings.blur == draft.blur)
        co_return workspace.notice.tell(
            fmt::format("None of {} tries came nearer the reference.", result.tries));
    draft.occlusion = result.after.settings.occlusion;
    draft.blur = result.after.settings.blur;
    workspace.notice.tell(fmt::format(
        "Tuned in {} tries: RMSE {} to {}, SSIM {} to {}. Ctrl+Z goes back.{}", result.tries,
        score_text(before.rmse), score_text(after.rmse), score_text(before.ssim), score_text(after.ssim),
        result.ran_out_of_time ? "\nThe time ran out, so tuning again may do better." : ""));
}

}  // namespace ssao::viewer
