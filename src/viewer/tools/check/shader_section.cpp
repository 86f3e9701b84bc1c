#include "viewer/tools/check/shader_section.h"

#include "base/error.h"
#include "study/check/check_pictures.h"
#include "viewer/tools/check/input_rows.h"
#include "viewer/ui/widgets.h"
#include "viewer/workspace.h"

namespace ssao::viewer {

Task<> ShaderSection::check(Workspace& workspace) {
    const Setup setup = workspace.document.setup();
    TestBench& bench = workspace.canvas.pane_b().renderer.test_bench();
    report_ = co_await check_shader(bench, setup, workspace.progress);
    checked_method_ = setup.method;
    checked_given_ = setup.settings.occlusion.bind + setup.settings.occlusion.assume;
    const Picture figure = failure_figure(bench, setup, *report_);
    if (!figure.pixels.empty()) failures_.show(figure, setup.settings.size);
}

void ShaderSection::draw_report() const {
    for (const CheckResult& check : report_->checks) {
        if (check.passed) {
            readout(check.name, "passed", check.message);
        } else {
            hint(fmt::format("{} failed: {}.", check.name, check.message), kWarningColor);
        }
    }
    if (!report_->causes.empty()) draw_text("Likely causes");
    for (std::size_t i = 0; i < report_->causes.size(); ++i)
        hint(fmt::format("{}. {}", i + 1, report_->causes[i]), kTextColor);
}

void ShaderSection::draw(const Draft& draft, const ShaderStatus& status) {
    const MethodPointer& method = draft.setup.method;
    const OcclusionSettings& settings = draft.setup.settings.occlusion;
    if (method != checked_method_ || settings.bind + settings.assume != checked_given_) report_.reset();
    if (!report_ || ImGui::IsKeyPressed(ImGuiKey_Escape) || !failures_.draw(ImGui::GetWindowWidth()))
        failures_.hide();

    if (status.refused().method) draw_refused_rows(draft, status.refused(), chosen_for_refused_);
    if (is_built_in(*method)) return;

    const bool shows_notes = !report_ && !status.notes().empty() && status.notes() != dismissed_notes_;
    for (std::size_t i = 0; shows_notes && i < status.notes().size(); ++i)
        hint(status.notes()[i], kWarningColor);
    if (shows_notes && button("Dismiss", "Hide these until there is something new to say.", 2))
        dismissed_notes_ = status.notes();
    if (button("Check", "Try the shader on small scenes with known answers, and name its likely bugs.", 1,
               report_.has_value())) {
        if (!report_) draft.post([this](Workspace& workspace) { return check(workspace); });
        report_.reset();
    }
    if (report_) draw_report();
    if (const Fit* fit = status.fit_of(method))
        fold(
            "Inputs", [&] { draw_input_rows(draft, *fit); }, "bind, assume");
}

}  // namespace ssao::viewer
