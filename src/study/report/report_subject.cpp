#include "study/report/report_subject.h"

#include <cmath>
#include <glm/common.hpp>

#include "scene/srgb_curve.h"
#include "settings/presets.h"
#include "study/capture.h"
#include "study/figure/fit_model.h"
#include "study/measure/references.h"

namespace ssao {
namespace {

constexpr const char* kLoneModelBackground = "#a8adb6";
/// Textures hide the AO if it shows on less than this share of the pixels on which it shows in clay.
constexpr double kLeastShareOfClay = 0.7;

/// CIE L*, from 0 to 100.
float cie_lightness(Color color) {
    const glm::vec3 srgb = glm::vec3(color) / 255.0F;
    const float luminance = 0.2126F * undo_srgb_curve(srgb.r) + 0.7152F * undo_srgb_curve(srgb.g) +
                            0.0722F * undo_srgb_curve(srgb.b);
    return luminance > 0.008856F ? 116.0F * std::cbrt(luminance) - 16.0F : 903.3F * luminance;
}

/// How many pixels AO darkens enough to see at a glance. The floor is left out: it has no texture.
Task<int> visibly_darkened(Studio& studio, Setup setup, Surface surface) {
    constexpr float kVisibleStep = 5.0F;  // of L*
    setup.settings.geometry.surface = surface;
    const Image<SurfacePoint> points = studio.renderer().surface_points(setup);
    const Picture with_ao = co_await capture(studio, setup);
    const Picture without_ao = co_await capture(studio, setup.without_ao());

    const Stage& stage = setup.stage();
    int count = 0;
    for (std::size_t i = 0; i < points.pixels.size(); ++i) {
        if (stage.is_on_added_floor(points.pixels[i].position)) continue;
        if (cie_lightness(without_ao.pixels[i]) - cie_lightness(with_ao.pixels[i]) > kVisibleStep) ++count;
    }
    co_return count;
}

Task<bool> do_textures_hide_ao(Studio& studio, const Settings& settings) {
    constexpr double kProbePixels = 480.0 * 270.0;
    Settings probe = settings;
    apply_preset(probe, Settings().preset);
    const double scale = std::sqrt(kProbePixels / probe.size.x / probe.size.y);
    if (scale < 1.0) probe.size = glm::max(glm::round(scale * glm::dvec2(probe.size)), 1.0);
    probe.antialias = 1;
    const Setup setup = studio.set_up(probe);
    const int textured = co_await visibly_darkened(studio, setup, Surface::Textured);
    const int in_clay = co_await visibly_darkened(studio, setup, Surface::Clay);
    co_return textured < kLeastShareOfClay* in_clay;
}

}  // namespace

Settings single_final_view(Settings settings) {
    settings.view = View::Final;
    settings.lighting.use_reference = false;
    settings.comparison = Comparison::Off;
    settings.pinned = nullptr;
    return settings;
}

Task<ReportSubject> choose_subject(Studio& studio, const Settings& given, ReportLiberties liberties) {
    ReportSubject subject{single_final_view(given)};
    Settings& settings = subject.settings;
    const Setup setup = studio.set_up(settings);
    References(studio).require_surface(setup);
    if (liberties.may_reshape) settings = fitted_to_model(setup);
    subject.is_reshaped = settings.size != given.size;
    if (!setup.stage().inside && settings.lighting.background == "auto")
        settings.lighting.background = kLoneModelBackground;
    if (liberties.may_use_clay && settings.geometry.surface == Surface::Textured)
        subject.textures_hide_ao = co_await do_textures_hide_ao(studio, settings);
    if (subject.textures_hide_ao) settings.geometry.surface = Surface::Clay;
    co_return subject;
}

}  // namespace ssao
