#include "viewer/tools/figures/figure_tool.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>

#include "gl/device.h"
#include "study/chart/sweep_chart.h"
#include "study/output_files.h"
#include "viewer/actions/study.h"
#include "viewer/state/slider_scale.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr float kLeastInsetEms = 0.5F;

std::vector<const Option*> sweepable_options(const Draft& draft) {
    std::vector<const Option*> options;
    for (const Group group : {Group::Main, Group::Method, Group::Sampling, Group::Layers, Group::Blur,
                              Group::Lighting, Group::Scene})
        for (const Option* option : options_in(draft, group)) options.push_back(option);
    return options;
}

std::string file_suffix(const Sweep& sweep) { return sweep.first.name.empty() ? "off-on" : sweep.first.name; }

/// `unswept` stands for no option. Returns whether Enter was pressed in the values.
bool draw_variation_rows(const Draft& draft, SweptOption& swept, const char* label, const char* help,
                         const char* unswept) {
    const Option* chosen = draft.option(swept.name);
    const auto choose = [&](const Option* option) {
        chosen = option;
        swept.name = option != nullptr ? option->name : "";
        swept.values.reset();
    };
    if (chosen == nullptr) choose(nullptr);  // the method may have changed, and have no use for it

    row_label(label, help);
    if (begin_combo(chosen != nullptr ? option_label(*chosen) : unswept)) {
        if (ImGui::Selectable(unswept, chosen == nullptr)) choose(nullptr);
        for (const Option* option : sweepable_options(draft))
            if (ImGui::Selectable(option_label(*option).c_str(), option == chosen)) choose(option);
        end_combo();
    }
    if (chosen == nullptr) return false;

    const std::string suggested = suggested_sweep(*chosen, draft.setup);
    std::string values = swept.values.value_or(suggested);
    row_label("Values", "One tile or point for each, separated by commas.");
    const bool is_entered = text_field(values);
    if (ImGui::IsItemEdited()) swept.values = values;
    if (reset_button(swept.values.has_value(), "Reset to " + suggested)) swept.values.reset();
    return is_entered;
}

}  // namespace

ToolLabel FigureTool::label() const {
    return {"Figures", "Save a labelled row of pictures, a chart, or a whole report.", 'G', "Make a figure"};
}

void FigureTool::draw_inset_row(const Draft& draft) {
    const InsetChoice shown = awaits_drag_ ? InsetChoice::Dragged : sweep_.inset;
    const auto choose = [&](InsetChoice choice) {
        awaits_drag_ = choice == InsetChoice::Dragged;
        if (!awaits_drag_) sweep_.inset = choice;
        if (awaits_drag_) close_card(draft);
    };
    row_label("Inset", "A region to enlarge under each tile.");
    if (button("none", "", 3, shown == InsetChoice::None)) choose(InsetChoice::None);
    if (button("auto", "The region in which the tiles differ most.", 2, shown == InsetChoice::Auto))
        choose(InsetChoice::Auto);
    if (button("drag", "Drag a rectangle in the picture.", 1, shown == InsetChoice::Dragged))
        choose(InsetChoice::Dragged);
    if (shown != InsetChoice::None)
        checkbox_row(
            "Exact pixels", sweep_.keeps_pixels,
            "Enlarge the tile's own pixels. Otherwise an inset of the final view is rendered sharp.");
}

void FigureTool::draw_section(const Draft& draft) {
    const Sweep before = sweep_;
    bool is_entered =
        draw_variation_rows(draft, sweep_.first, "Vary",
                            "What differs from tile to tile, or along a chart's x axis.", "AO, off and on");
    if (!sweep_.first.name.empty()) {
        ImGui::PushID("second");
        is_entered |=
            draw_variation_rows(draft, sweep_.second, "And vary",
                                "Gives a row of tiles, or a curve, for each of its values.", "nothing else");
        ImGui::PopID();
    }
    draw_inset_row(draft);
    ImGui::PushID("print width");
    row_label("Print width",
              "Such as 8.4cm or 7in. The labels will be about 8 pt when it is printed that wide.");
    text_field(sweep_.print_width, "such as 8.4cm");
    ImGui::PopID();
    if (!draft.setup.stage().inside)
        checkbox_row("Fit the model", sweep_.fits_model,
                     "Shape each tile to the model, leaving out the empty room round it.");
    checkbox_row("Time and error", sweep_.measures,
                 "Put both under each tile. Tracing the reference takes a while.");
    if (sweep_ != before) draft.post([](Workspace& workspace) { workspace.notice.dismiss_failure(); });

    const glm::vec2 room = display_size() - glm::vec2(left_, 0.0F);
    if (button("Save the figure", "Save the row of pictures, and a CSV of their settings.", 2) ||
        is_entered) {
        draft.post([this, room](Workspace& workspace) { return save_figure(workspace, room); });
    }
    if (button("Save a chart",
               "Measure the time and the error of each value, and plot them. Saves a PNG, an SVG and a LaTeX "
               "table."))
        draft.post([this, room](Workspace& workspace) { return save_chart(workspace, room); });
    if (button("Save a report",
               "Save a web page of figures, with every preset's time and error. It takes a while."))
        draft.post(save_report);
}

Task<> FigureTool::save_figure(Workspace& workspace, glm::ivec2 room) {
    return save(workspace, "-" + file_suffix(sweep_), ".png",
                [this, room](Studio& studio, const Setup& setup, const fs::path& path) -> Task<> {
                    const CompareRequest request = compare_request(sweep_, setup);
                    const DrawnFigure figure = co_await write_comparison(studio, request, path);
                    card_.show(figure.picture, room);
                });
}

Task<> FigureTool::save_chart(Workspace& workspace, glm::ivec2 room) {
    return save(workspace, "-" + file_suffix(sweep_) + "-chart", ".png",
                [this, room](Studio& studio, const Setup& setup, const fs::path& path) -> Task<> {
                    constexpr int kTimedFrames = 5;
                    const PrintWidth width = print_width_of(sweep_).value_or(PrintWidth());
                    const BenchRequest request{{{"", chart_variants(sweep_, setup)}}, kTimedFrames};
                    const std::vector<BenchRow> rows = co_await run_bench(studio, request);
                    const Sheet chart =
                        sweep_chart(request.views.front().variants, rows, gl::renderer_name(), width);
                    const std::vector<OutputFile> files = {
                        {path, chart.png()},
                        {fs::path(path).replace_extension(".svg"), chart.svg()},
                        {fs::path(path).replace_extension(".tex"), table_to_latex(summary_table(rows))}};
                    write_together(files, studio.progress());
                    card_.show(chart.picture(), room);
                });
}

void FigureTool::draw_overlay(const Draft& draft, const Canvas& canvas, float left) {
    left_ = left;
    for (const Strip& strip : canvas.strips()) {
        if (sweep_.inset != InsetChoice::Dragged) break;
        const Rect inset = sweep_.region.in_pixels(canvas.size());
        const glm::vec2 corner = strip.to_window(inset.corner);
        ImDrawList& list = *ImGui::GetBackgroundDrawList();
        list.PushClipRect(im({strip.left, 0}), im({strip.right, canvas.size().y}), true);
        for (int ring = -1; ring <= 2; ++ring) {
            const auto out = static_cast<float>(ring);
            list.AddRect(im(corner - out), im(strip.to_window(inset.corner + inset.size) + out),
                         ring == 0 || ring == 1 ? kWarningColor : IM_COL32(0, 0, 0, 160));
        }
        list.PopClipRect();
    }
    if (awaits_drag_) {
        begin_card("drag", {(left + display_size().x) / 2.0F, em(0.75F)}, {0.5F, 0.0F},
                   ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing);
        draw_text("Drag a rectangle round what to enlarge.");
        ImGui::End();
    }
    if (!card_.draw(left)) close_card(draft);
}

void FigureTool::close_card(const Draft& draft) {
    // Its texture must outlast the frame that shows it.
    draft.post([this](Workspace&) { card_.hide(); });
}

bool FigureTool::press(const Draft& draft, KeyPress key) {
    if (key != KeyPress{GLFW_KEY_ESCAPE} || (!awaits_drag_ && !card_.is_showing())) return false;
    awaits_drag_ = false;
    close_card(draft);
    return true;
}

void FigureTool::drag(const Canvas& canvas, glm::vec2 from, glm::vec2 to, bool has_ended) {
    const Strip* strip = canvas.strip_at(from.x);
    const glm::vec2 extent = glm::abs(to - from);
    if (strip == nullptr || std::min(extent.x, extent.y) < em(kLeastInsetEms)) return;
    sweep_.inset = InsetChoice::Dragged;
    sweep_.region = Region::between(strip->to_picture(from), strip->to_picture(to), canvas.size());
    if (has_ended) awaits_drag_ = false;
}

void FigureTool::put_down(const Draft& /*draft*/) {
    awaits_drag_ = false;
    card_.hide();
}

}  // namespace ssao::viewer
