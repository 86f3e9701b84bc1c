#include "viewer/tools/motion/play_tool.h"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "viewer/actions/study.h"
#include "viewer/platform/window.h"
#include "viewer/state/slider_scale.h"
#include "viewer/ui/option_rows.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

const char* move_caption(const CameraMove* move) {
    if (move == nullptr) return "It plays through the bookmarks, or else a loop from here.";
    return move->kind == MoveKind::Loop ? "A loop. For a path of your own, add bookmarks under More settings."
                                        : "Through the bookmarks, in order.";
}

}  // namespace

ToolLabel PlayTool::label() const {
    return {"Play", "Move the camera, to see what AO does in motion, and save the move.", 'V',
            "Play a camera move"};
}

void PlayTool::advance(const Draft& draft) {
    const double before = std::exchange(advanced_at_, now());
    player_.advance(draft.settings, advanced_at_ - before);
}

void PlayTool::draw_length_row() {
    constexpr SliderScale kSeconds{1.0, 30.0, true};
    const char* help = "How long the move takes. A slow renderer shows every frame, and so takes longer.";
    AnimationOptions& film = player_.film;
    const double seconds = film.frames / film.frames_per_second;
    double place = kSeconds.place_of(seconds);
    ImGui::PushID("length");
    if (slider(place, fmt::format("{:g} s", seconds), row_label("Length", help)))
        film.frames = static_cast<int>(std::lround(kSeconds.value_at(place) * film.frames_per_second));
    tooltip(help);
    if (reset_button(film.frames != AnimationOptions().frames, "Reset")) film = {};
    ImGui::PopID();
}

void PlayTool::draw_section(const Draft& draft) {
    hint(move_caption(player_.move()));
    draw_length_row();
    draw_option_row(draft, "temporal");
    if (!is_playing()) {
        if (button("Start", "Moving the camera yourself stops it.", 2))
            draft.post([this, &draft](Workspace&) { player_.start(draft.setup); });
    } else if (button("Stop", "Put the camera back where it was.", 2)) {
        player_.stop(draft.settings);
    }
    if (button("Save the move", "Save it as an animated WebP. Each frame takes as long as a screenshot."))
        draft.post([this](Workspace& workspace) { return save_move(workspace); });
}

Task<> PlayTool::save_move(Workspace& workspace) const {
    return save(workspace, "-move", ".webp",
                [this](Studio& studio, const Setup& shown, const fs::path& path) -> Task<> {
                    const Setup setup = player_.at_start(shown);
                    const CameraMove move = plan_move(setup);
                    co_await save_animation(studio, setup, move, path, player_.film);
                });
}

}  // namespace ssao::viewer
