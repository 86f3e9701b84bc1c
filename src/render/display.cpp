#include "render/display.h"

#include <array>

#include "image/overlays.h"
#include "render/backdrop.h"

namespace ssao {
namespace {

/// The least and the greatest depth that the scene can have.
glm::vec2 depth_range(const Bounds& bounds, const Camera& camera) {
    Bounds in_view;
    for (int i = 0; i < 8; ++i) in_view.add(camera.view() * glm::vec4(bounds.corner(i), 1.0F));
    const float nearest = std::max(-in_view.max.z, 0.0F);
    return {nearest, std::max(-in_view.min.z, nearest + 0.01F * bounds.diagonal())};
}

}  // namespace

std::string view_define(View view) {
    constexpr std::array kDefines = {
        "",           "VIEW_AO",     "VIEW_AO", "VIEW_POSITIONS", "VIEW_NORMALS",
        "VIEW_DEPTH", "VIEW_ALBEDO", "VIEW_AO", "VIEW_ERROR",     "VIEW_BENT_NORMALS"};
    return kDefines[static_cast<std::size_t>(view)];
}

gl::Defines display_defines(const Settings& settings) {
    const LightingSettings& lighting = settings.lighting;
    const bool is_final = settings.view == View::Final;
    const bool is_toned =
        is_final && lighting.tone_curve == ToneCurve::Soft && lighting.shading != Shading::AoOnly;
    return {view_define(settings.view), gl::define_if(is_toned, "SOFT_TONE"),
            gl::define_if(is_transparent(settings), "TRANSPARENT"),
            gl::define_if(!is_final && lighting.background != "auto", "NEW_BACKGROUND")};
}

gl::Program& set_error_colors(gl::Program& program) {
    return program.set("too_dark_color", kTooDarkColor)
        .set("too_bright_color", kTooBrightColor)
        .set("error_range", kErrorRange);
}

gl::Program& set_display(gl::Program& program, const Camera& camera, const Setup& setup) {
    const View view = setup.settings.view;
    const bool is_white_if_empty =
        view_define(view) == "VIEW_AO" || view == View::Depth || view == View::Error;
    return set_backdrop(set_error_colors(program), camera, setup)
        .set("old_background", is_white_if_empty ? 1.0F : 0.0F)
        .set("depth_range", depth_range(setup.stage().bounds, camera));
}

}  // namespace ssao
