#pragma once

#include "viewer/panel/open_dialog.h"
#include "viewer/platform/window.h"
#include "viewer/state/preferences.h"
#include "viewer/state/switches.h"
#include "viewer/tools/toolbox.h"
#include "viewer/ui/notice.h"
#include "viewer/ui/progress_card.h"

namespace ssao::viewer {

/// All that the window works on. Requests get it between frames; actions/ has the common ones.
struct Workspace {
    Workspace(Window& window, Preferences& preferences, const Settings& settings)
        : window(window),
          preferences(preferences),
          document(settings, progress, [this](const Setup& setup) { return canvas.compile(setup); }),
          switches{.offers_tour = !std::exchange(preferences.has_offered_tour, true),
                   .shares_view = !settings.pinned || settings.pinned->settings.view == settings.view,
                   .capture_size = window.refused_size()} {}

    Window& window;
    Preferences& preferences;
    ProgressCard progress_card;
    Progress progress = [this](std::string_view step, double done) { progress_card.report(step, done); };
    Canvas canvas;
    Document document;
    Switches switches;
    Activity activity;
    std::vector<Request> requests;
    Draft draft{document.draft(), document.setup(), document.options(), document.defaults(), requests};

    Toolbox tools;
    OpenDialog dialog;
    std::optional<Settings>
        awaiting_scene;  // opened, but their model has moved, and the dialog asks where to
    Notice notice;
};

}  // namespace ssao::viewer
