#include "viewer/workbench.h"

namespace ssao::viewer {
namespace {

/// The window gets its size before the scene loads, as a slow load shows it.
const Settings& before_loading(Workbench& bench, const Settings& settings) {
    bench.use_size(settings.size);
    bench.progress_screen.start();
    return settings;
}

}  // namespace

Workbench::Workbench(const Settings& initial)
    : window(initial.size, window_title(initial)),
      document(before_loading(*this, initial), progress,
               [this](const Setup& setup) { canvas.pane_b().renderer.compile(setup); }),
      shares_view(!initial.pinned || initial.pinned->view == initial.view) {}

void Workbench::use_size(glm::ivec2 size) {
    const bool fits = size == window.size() || window.resize(size);
    capture_size = fits ? std::nullopt : std::optional(size);
}

void Workbench::draw_at_rest() {
    canvas.draw(document, {.holds_ao_off = activity.holds_ao_off, .reads_scores = activity.reads_scores});
}

std::string window_title(const Settings& settings) { return scene_name(settings) + " - ssao-lab"; }

}  // namespace ssao::viewer
