#include "viewer/tools/compare/pinning.h"

#include "settings/presets.h"

namespace ssao::viewer {

void choose_side_a(Settings& settings, const MethodPointer& method, SideA choice) {
    settings.pinned = nullptr;
    if (choice != SideA::NoAo) {
        Settings a = settings;
        if (choice == SideA::Reference) a.lighting.use_reference = true;
        if (choice == SideA::Tutorial) apply_preset(a, "learnopengl");
        settings.pinned = pin(a, choice == SideA::Tutorial ? load_method(a.occlusion.method) : method);
    }
    if (settings.comparison == Comparison::Off) toggle_comparison(settings);
}

void toggle_comparison(Settings& settings) {
    settings.comparison = settings.comparison == Comparison::Off ? Comparison::Split : Comparison::Off;
    settings.split = 0.5;
}

void flip_sides(Settings& settings) {
    const bool shows_a = settings.comparison == Comparison::Flip && settings.split > 0.5;
    settings.comparison = Comparison::Flip;
    settings.split = shows_a ? 0.0 : 1.0;
}

void follow_with_reference(Settings& settings, const Settings& before) {
    if (!settings.pinned || settings.pinned != before.pinned) return;
    Settings a = settings.pinned->settings;
    if (!a.lighting.use_reference) return;

    const auto follow = [](auto& side_a, const auto& was, const auto& is) {
        if (side_a == was) side_a = is;
    };
    follow(a.occlusion.radius, before.occlusion.radius, settings.occlusion.radius);
    follow(a.geometry, before.geometry, settings.geometry);
    a.lighting.use_reference = before.lighting.use_reference;
    follow(a.lighting, before.lighting, settings.lighting);
    a.lighting.use_reference = true;
    if (a != settings.pinned->settings) settings.pinned = pin(a, settings.pinned->method);
}

void share_view(Settings& settings) {
    if (!settings.pinned || settings.pinned->settings.view == settings.view) return;
    Settings a = settings.pinned->settings;
    a.view = settings.view;
    settings.pinned = pin(a, settings.pinned->method);
}

}  // namespace ssao::viewer
