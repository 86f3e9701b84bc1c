#include "viewer/pinning.h"

namespace ssao::viewer {

void choose_side_a(Settings& settings, SideA choice) {
    settings.pinned = nullptr;
    if (choice != SideA::NoAo) {
        auto pinned = std::make_shared<Settings>(settings);
        // A is always drawn with B's, so these would only make saved files longer.
        pinned->paint.shots.clear();
        pinned->bookmarks.clear();
        if (choice == SideA::Reference) pinned->lighting.use_reference = true;
        settings.pinned = pinned;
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

void share_view(Settings& settings) {
    if (!settings.pinned || settings.pinned->view == settings.view) return;
    auto pinned = std::make_shared<Settings>(*settings.pinned);
    pinned->view = settings.view;
    settings.pinned = pinned;
}

}  // namespace ssao::viewer
