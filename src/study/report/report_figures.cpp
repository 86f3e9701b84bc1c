#include "study/report/report_figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <vector>
#include "base/text.h"
#include "settings/presets.h"
#include "study/figure/labels.h"
#include "study/measure/bench.h"

namespace ssao {
namespace {

Settings seen_as(Settings settings, std::string_view preset, View view) {
    settings.view = view;
    return with_preset(settings, preset);
}

bool has_own_shader(const Settings& settings) {
    return !is_built_in(*load_method(settings.occlusion.method));
}

/// What a sweep starts from: the user's own shader as it was given, or else the preset.
Settings swept(Settings settings, std::string_view preset, View view) {
    settings.view = view;
    return has_own_shader(settings) ? settings : with_preset(settings, preset);
}

/// For captions: "the classic preset", or the shader's file.
std::string swept_name(const Settings& settings, std::string_view preset) {
    return has_own_shader(settings) ? utf8(path_from_utf8(settings.occlusion.method).filename())
                                    : fmt::format("the {} preset", preset);
}

bool is_upright(const Settings& settings) { return settings.size.x < settings.size.y; }

ReportSection off_and_on_section(const ReportSubject& subject) {
    const Settings settings = with_some_ao(subject.settings);
    ReportFigure figure{
        "ao-off-and-on.png",
        fmt::format("Without and with ambient occlusion, by {}.",
                    departs_from_preset(settings, *load_method(settings.occlusion.method))
                        ? "the settings that this report was given"
                        : fmt::format("the {} preset", settings.preset)),
        {.settings = settings, .variations = {{"method", {"none", settings.occlusion.method}}}}};
    CompareRequest& request = figure.request;
    if (subject.textures_hide_ao) {
        request.variations.insert(request.variations.begin(), {"surface", {"textured", "clay"}});
        request.columns = is_upright(settings) ? 4 : 2;
        figure.caption += " The textures hide much of it, so the rest of the report is in clay.";
    }
    request.auto_inset = !subject.textures_hide_ao || is_upright(settings);
    if (request.auto_inset) figure.caption += " The marked region is enlarged below.";
    return {
        "What ambient occlusion does",
        "Creases, corners and contacts see less of their surroundings, so less ambient light reaches them.",
        {figure}};
}

ReportSection linkoping_section(const Settings& settings) {
    const Settings lit = swept(settings, "linkoping", View::Final);
    const Settings ao = swept(settings, "linkoping", View::Ao);
    return {
        has_own_shader(settings) ? "The shader" : "The hemisphere method",
        "These five figures follow those of Ek, Johnson and Assadi, “Screen Space Ambient Occlusion”, "
        "Linköping University, 2015, with " +
            swept_name(settings, "linkoping") + ".",
        {{"without-and-with-ao.png",
          "Without and with ambient occlusion. It scales the ambient light alone.",
          {.settings = lit, .variations = {{"method", {"none", lit.occlusion.method}}}}},
         {"without-and-with-blur.png",
          "Turning the kernel at random trades bands for noise, which the blur smooths.",
          {.settings = ao, .variations = {{"blur-size", {"1", "5"}}}, .auto_inset = true}},
         {"kernel-size.png",
          "More samples in the kernel give a smoother estimate, for more reads of the depth buffer.",
          {.settings = ao, .variations = {{"kernel-size", {"10", "20", "60"}}}, .auto_inset = true}},
         {"radius.png",
          "A small radius darkens only creases. A large one shades whole forms, and loses the fine detail.",
          {.settings = ao, .variations = {{"radius-scale", {"0.15", "1.2", "2"}}}}},
         {"passes.png",
          "From the G-buffer's view-space positions and normals to the occlusion, and the lit result.",
          {.settings = lit,
           .variations = {{"view", {"positions", "normals", "ao", "final"}}},
           .columns = is_upright(settings) ? 4 : 2}}}};
}

/// The three of the five main settings that the section before leaves out, or only turns off and on.
ReportSection knobs_section(const Settings& settings) {
    const Settings ao = swept(settings, "classic", View::Ao);
    Settings by_ratio = ao;
    by_ratio.occlusion.bias.reset();
    const std::string usual_bias = to_text(std::clamp(ao.occlusion.bias_ratio, 0.001, 0.1));
    return {
        "Blur size, bias and power",
        "Each figure changes one setting of " + swept_name(settings, "classic") + ".",
        {{"blur-size.png",
          "A blur as wide as the noise tile cancels its pattern. The wider the blur, the more it smears fine "
          "detail, whether or not its score shows that: compare the insets.",
          {.settings = ao,
           .variations = {{"blur-size", {"1", "2", "4", "8"}}},
           .label_error = true,
           .auto_inset = true},
          true},
         {"bias.png",
          "The bias is the least depth difference that counts as occluding. It keeps a surface from "
          "shading itself, but too much of it erases the AO of shallow creases and contacts.",
          {.settings = by_ratio,
           .variations = {{"bias-ratio", {"0", usual_bias, "0.25"}}},
           .label_error = true,
           .auto_inset = true},
          true},
         {"power.png",
          "AO is raised to a power. A higher one darkens what is partly occluded, and leaves open surfaces "
          "white.",
          {.settings = ao, .variations = {{"power", {"1", "2", "4"}}}, .label_error = true},
          true}}};
}

ReportSection acos_section(const Settings& settings) {
    return {
        "Approximating acos",
        "The angle method (Yeung, 2012) takes an arc cosine for every sample, and offers two cheaper forms. "
        "The linear one, π(1 − x)/2, is up to 18.9° off. The quadratic one, π(1 − sign(x) x²)/2, is up to "
        "9.5° off.",
        {{"acos.png",
          "The three forms. A form's error can add to the method's own, or cancel some of it.",
          {.settings = seen_as(settings, "angle", View::Ao),
           .variations = {{"acos-form", {"exact", "linear", "quadratic"}}},
           .label_error = true},
          true}}};
}

/// The summaries of our own presets rank them, which one view need not bear out, so they give their options.
std::string preset_description(const Preset& preset) {
    const OcclusionSettings own = with_preset({}, preset.name).occlusion;
    if (own.method != "gtao") return fmt::format("{}: {}.", preset.name, preset.summary);
    std::vector<std::string> parts = {setting_phrase("method", own.method),
                                      setting_phrase("kernel-size", static_cast<double>(own.kernel_size))};
    if (own.accumulate > 1) parts.back() += fmt::format(" in each of {} frames", own.accumulate);
    if (own.resolution != Resolution::Full)
        parts.emplace_back(own.resolution == Resolution::Half ? "half resolution" : "quarter resolution");
    if (own.layers.back_faces || own.layers.second_layer) parts.emplace_back("with hidden geometry");
    return fmt::format("{}: {}.", preset.name, join(parts, ", "));
}

ReportSection presets_section(const Settings& settings) {
    std::string caption = "Each preset's AO.";
    for (const Preset& preset : presets()) caption += " " + preset_description(preset);

    CompareRequest grid{.settings = seen_as(settings, Settings().preset, View::Ao),
                        .variations = {{"preset", preset_names()}},
                        .label_error = true,
                        .columns = settings.size.x < 1.2 * settings.size.y ? 5 : 3};
    ReportSection section{"Every preset", "", {{"presets.png", caption, grid, true}}};
    if (settings.reference_rays == 0) return section;

    section.introduction =
        "The scores compare AO with the ray-traced reference. A preset that darkens beyond the truth on "
        "purpose pays for that in error.";
    CompareRequest reference{.settings = seen_as(settings, Settings().preset, View::Final),
                             .variations = {{"view", {"reference", "final"}}},
                             .labels = {"ray-traced AO", "lit with it"}};
    reference.settings.lighting.use_reference = true;
    section.figures.insert(
        section.figures.begin(),
        {"reference.png",
         "The reference: the share of rays from each point that hit nothing within the radius.", reference});
    grid.settings.view = View::Error;
    grid.label_error = false;
    section.figures.push_back(
        {"preset-errors.png",
         "Each preset's AO minus the reference: blue where it is too dark, orange where it is too bright.",
         grid});
    return section;
}

ReportSection custom_section(const Settings& settings) {
    const Variation views{"view", {"ao", settings.reference_rays == 0 ? "final" : "error"}};
    return {"Custom settings",
            "The measurements below list these as “custom”.",
            {{"custom.png",
              "The settings that this report was given.",
              {.settings = settings, .variations = {views}, .label_error = true}}}};
}

/// The page's width, or less for a figure that would then take most of a page. All are lettered alike.
void fit_to_page(ReportFigure& figure) {
    constexpr double kLeastLegibleResolution = 96.0;  // pixels an inch
    CompareRequest& request = figure.request;
    const glm::dvec2 tile = request.settings.size;
    double tiles = 1.0;
    for (const Variation& variation : request.variations)
        tiles *= static_cast<double>(variation.values.size());
    const double columns = request.columns.value_or(static_cast<int>(tiles));
    const double rows = std::ceil(tiles / columns);
    const double height = rows * (tile.y + (request.auto_inset ? std::min(tile.x, tile.y) : 0.0));
    const double tallest = rows > 2.0 ? 170.0 : 95.0;  // mm, without the labels: one to a page, or two
    figure.width.millimetres =
        std::clamp(std::round(tallest * columns * tile.x / height), 40.0, kReportWidth.millimetres);
    if (pixels_per_inch(static_cast<int>(columns * tile.x), figure.width) >= kLeastLegibleResolution)
        request.print_width = figure.width;
}

std::string holders_of(std::span<const std::string> labels, std::span<const double> values, double best) {
    std::vector<std::string> holders;
    for (std::size_t i = 0; i < values.size(); ++i)
        if (score_text(values[i]) == score_text(best)) holders.push_back(labels[i]);
    return fmt::format("{} ({})", holders.size() == values.size() ? "all alike" : join(holders, " and "),
                       score_text(best));
}

}  // namespace

std::vector<ReportSection> report_sections(const ReportSubject& subject) {
    const Settings& settings = subject.settings;
    std::vector<ReportSection> sections = {off_and_on_section(subject), linkoping_section(settings),
                                           knobs_section(settings)};
    if (!has_own_shader(settings)) sections.push_back(acos_section(settings));
    sections.push_back(presets_section(settings));
    if (departs_from_preset(settings, *load_method(settings.occlusion.method)))
        sections.push_back(custom_section(settings));
    for (ReportSection& section : sections)
        for (ReportFigure& figure : section.figures) fit_to_page(figure);
    return sections;
}

Settings with_preset(Settings settings, std::string_view preset) {
    apply_preset(settings, preset);
    return settings;
}

Settings with_some_ao(const Settings& settings) {
    return settings.occlusion.method == "none" ? with_preset(settings, Settings().preset) : settings;
}

std::string best_scores_text(std::span<const std::string> labels,
                             std::span<const std::optional<Scores>> scores) {
    std::vector<double> errors;
    std::vector<double> likenesses;
    for (const std::optional<Scores>& tile : scores) {
        if (!tile) return "";
        errors.push_back(tile->rmse);
        likenesses.push_back(tile->ssim);
    }
    if (scores.size() < 2) return "";
    return fmt::format(
        "Lowest RMSE: {}. Highest SSIM: {}.",
        holders_of(labels, errors, *std::min_element(errors.begin(), errors.end())),
        holders_of(labels, likenesses, *std::max_element(likenesses.begin(), likenesses.end())));
}

}  // namespace ssao
