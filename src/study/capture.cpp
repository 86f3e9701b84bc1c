#include "study/capture.h"

#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "image/drawing.h"
#include "image/overlays.h"
#include "image/pfm.h"
#include "image/png.h"
#include "settings/assign.h"
#include "settings/files/migrations.h"
#include "settings/files/settings_file.h"
#include "settings/presets.h"
#include "study/figure/color_key.h"
#include "study/figure/labels.h"

namespace ssao {
namespace {

Task<> draw_side(Studio& studio, Renderer& renderer, const Setup& setup, Sequence sequence) {
    if (needs_reference(setup.settings)) renderer.set_reference(co_await studio.reference(setup));
    if (setup.settings.lighting.use_reference && needs_bent_normals(setup.settings))
        renderer.set_reference_bent_normals(co_await studio.reference_bent_normals(setup), setup.camera());
    for (int frame = 0; frame < setup.antialias(); ++frame) {
        co_await checkpoint(studio.progress(), "Rendering", static_cast<double>(frame) / setup.antialias());
        renderer.draw_antialias_frame(setup, frame, sequence);
    }
}

/// A picture of format version 1 keeps its wording, the options' own names. Other words wrap differently, and
/// the labels' plates then change the picture by up to 4 of 255 on average.
bool has_version_1_labels(const Settings& settings) { return settings.scene.staging == Staging::Plain; }

/// Where a side's AO comes from, if not from its method.
std::optional<std::string> stand_in_label(const Settings& settings) {
    if (settings.lighting.use_reference || settings.view == View::Reference) return "ray traced";
    if (settings.occlusion.method == "none") return has_version_1_labels(settings) ? "no AO" : "without AO";
    return std::nullopt;
}

/// Whether the two sides have one shader file, as it was before and after an edit.
bool differ_by_an_edit(const Method& a, const Method& b) {
    return !is_built_in(a) && to_label(a.name) == to_label(b.name) &&
           a.source.user_text() != b.source.user_text();
}

/// An old picture's label must not list all that its preset has changed in since.
void apply_preset_of_its_time(Settings& base, const Settings& own) {
    const bool is_version_2 =
        own.scene.staging == Staging::Studio && own.occlusion.kernel_shape != KernelShape::Rays;
    (has_version_1_labels(own) ? apply_version_1_preset
     : is_version_2            ? apply_version_2_preset
                               : apply_preset)(base, own.preset);
}

/// As choose_method, which leaves alone what is not at today's preset's value, and so an old preset's values.
void choose_method_in_its_time(Settings& base, const Settings& own) {
    Settings then = base;
    apply_preset_of_its_time(then, own);
    Settings now = base;
    apply_preset(now, own.preset);
    if (base.occlusion.method != own.occlusion.method && !has_version_1_labels(own))
        for (const auto& [option, value] : differences(now, then, {}))
            if (option->get(base) == option->get(then) && option->get(own) != option->get(then))
                option->set(base, value);
    choose_method(base, own.occlusion.method);
}

/// Whether it is for whole shaders alone, or differs only because a file is from before their constants had
/// sliders.
bool is_idle_shader_option(const Option& option, const Setup& side) {
    const std::optional<WholeShader>& whole = side.method->whole;
    if (!whole) return option.domain.kind == Kind::Pairs;
    return side.settings.occlusion.assume == kOldAssumptions &&
           (option.name == "assume" || (option.name == "bias-ratio" && whole->bias_ratio()) ||
            (option.name == "kernel-size" && whole->constant(WholeInput::KernelSize)));
}

/// `version` tells this side's shader from the other's, if they share a name.
std::string side_label(const Setup& side, const Setup& other, std::string_view version) {
    // Resolved, so that an auto and the number that it comes to are not taken for a difference.
    const Settings own = side.resolved();
    if (const std::optional<std::string> label = stand_in_label(own)) return *label;

    // Against another preset, its own name stands for all that it sets.
    std::vector<std::string> parts;
    Settings base = other.resolved();
    if (own.preset != base.preset || stand_in_label(base)) {
        parts.push_back(own.preset);
        if (base.view == View::Reference) base.view = own.view;
        base.lighting.use_reference = false;
        apply_preset_of_its_time(base, own);
    }
    // A user's shader stands for the values that it starts with, and is never called by a preset's name.
    const bool is_users = !is_built_in(*side.method);
    if (is_users) {
        choose_method_in_its_time(base, own);
        if (own.preset == Settings().preset) parts.clear();
        parts.insert(parts.begin(), to_label(side.method->name));
        if (differ_by_an_edit(*side.method, *other.method)) parts.front() += fmt::format(" {}", version);
    }
    for (const auto& [option, value] : differences(own, base, *side.method)) {
        if (option->group == Group::Comparison || option->group == Group::Output) continue;
        if (is_idle_shader_option(*option, side)) continue;
        parts.push_back(has_version_1_labels(own) ? option->name + " " + to_label(value)
                                                  : setting_phrase(option->name, value));
    }
    const bool is_against_none =
        other.settings.occlusion.method == "none" && !needs_reference(other.settings);
    if (is_against_none && !has_version_1_labels(own) && !is_users && parts.front() == Settings().preset)
        parts.front() = "with AO";
    return parts.empty() ? own.preset : join(parts, ", ");
}

/// A on the left and B on the right, with a line between. Side by side, each shows its middle.
Picture join_sides(const Picture& a, const Picture& b, const Settings& settings) {
    const glm::ivec2 size = b.size;
    const bool is_split = settings.comparison == Comparison::Split;
    const int left = is_split ? static_cast<int>(std::lround(settings.split * size.x)) : size.x / 2;
    const int right = size.x - left;
    Picture picture(size);
    paste(picture, {0, 0}, a, {{is_split ? 0 : right / 2, 0}, {left, size.y}});
    paste(picture, {left, 0}, b, {{is_split ? left : left / 2, 0}, {right, size.y}});
    const int line = std::max(size.y / 360, 1);
    fill(picture, {{left - line / 2, 0}, {line, size.y}}, kWhite);
    return picture;
}

Task<Picture> capture_comparison(Studio& studio, const Setup& b, Sequence sequence) {
    const Settings& settings = b.settings;
    const Setup a = b.side_a();
    const auto [label_a, label_b] = comparison_labels(a, b);
    Renderer& renderer = studio.renderer();

    if (settings.comparison == Comparison::Flip) {
        const bool shows_a = settings.split > 0.5;
        const Setup& shown = shows_a ? a : b;
        co_await draw_side(studio, renderer, shown, sequence);
        Picture picture = renderer.picture().read_picture();
        draw_corner_label(picture, shows_a ? Corner::TopLeft : Corner::TopRight, shows_a ? label_a : label_b,
                          picture.size.x);
        co_return picture;
    }

    Renderer& renderer_a = studio.renderer_a();
    co_await draw_side(studio, renderer_a, a, sequence);
    co_await draw_side(studio, renderer, b, sequence);
    Picture picture =
        settings.comparison == Comparison::Difference
            ? renderer.difference_from(renderer_a).read_picture()
            : join_sides(renderer_a.picture().read_picture(), renderer.picture().read_picture(), settings);
    draw_corner_label(picture, Corner::TopLeft, label_a, picture.size.x / 2);
    draw_corner_label(picture, Corner::TopRight, label_b, picture.size.x / 2);
    co_return picture;
}

}  // namespace

Task<Picture> capture(Studio& studio, const Setup& setup, Sequence sequence) {
    if (setup.settings.comparison != Comparison::Off)
        co_return co_await capture_comparison(studio, setup, sequence);
    co_await draw_side(studio, studio.renderer(), setup, sequence);
    co_return studio.renderer().picture().read_picture();
}

Task<std::string> capture_png(Studio& studio, const Setup& setup, const fs::path& folder) {
    co_return encode_capture(co_await capture(studio, setup), setup, folder);
}

Picture with_legend(Picture picture, const Setup& setup) {
    const Settings& settings = setup.settings;
    if (settings.view == View::Error || settings.comparison == Comparison::Difference)
        draw_color_keys(picture, color_keys(setup));
    return picture;
}

std::string encode_capture(Picture picture, const Setup& setup, const fs::path& folder) {
    return encode_png(with_legend(std::move(picture), setup),
                      {{kSettingsKeyword, setup.saved_settings(folder)}});
}

Task<std::string> capture_pfm(Studio& studio, const Setup& setup, Sequence sequence) {
    if (setup.settings.comparison != Comparison::Off)
        throw UsageError("comparison: a .pfm holds one view's values; save a .png, or set comparison to off");
    co_await draw_side(studio, studio.renderer(), setup, sequence);
    co_return encode_pfm(studio.renderer().read_values());
}

std::pair<std::string, std::string> comparison_labels(const Setup& a, const Setup& b) {
    return {"A: " + side_label(a, b, "as pinned"), "B: " + side_label(b, a, "as edited")};
}

}  // namespace ssao
