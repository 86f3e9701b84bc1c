#include "viewer/viewer.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "base/user_folders.h"
#include "gl/device.h"
#include "viewer/actions/open.h"
#include "viewer/panel/panel.h"
#include "viewer/picture.h"
#include "viewer/pointer.h"
#include "viewer/shortcuts.h"
#include "viewer/tools/compare/pinning.h"
#include "viewer/tools/magnify/magnifier.h"
#include "viewer/tools/magnify/pixel_grid.h"
#include "viewer/tools/tour/tour_tool.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr double kNever = std::numeric_limits<double>::infinity();
constexpr double kSecondsBetweenPolls = 0.2;  // of a user's shader, and of work on other threads
constexpr double kSecondsPerSlice = 0.2;  // a software renderer draws the bar on the cores that do the work
constexpr double kSlowSeconds = 0.2;
constexpr double kSecondsToPause = 0.1;

std::string window_title(const Settings& settings) { return scene_name(settings) + " - ssao-lab"; }

/// The loop. The interface answers every event first, over the picture as it was, and only then is the
/// picture drawn anew. So a slow renderer draws once for any number of events, and loses none.
/// Long work is a job, which gets a slice of each turn until it ends. Meanwhile events wait, except Cancel.
class Viewer : private Workspace {
public:
    Viewer(Window& window, Preferences& preferences, const Settings& settings)
        : Workspace(window, preferences, settings), drawn_(settings), job_(open_first(*this)) {}

    /// Does what is due, and never waits. Returns the seconds for which nothing will be, unless an event
    /// comes.
    double turn() {
        Input& input = window.input();
        const bool has_news = input.take_damage() || input.is_pending() || document.shader_changed();
        if (!job_.is_done()) {
            advance_job();
        } else if (has_news || now() >= due_at_) {
            show_changes();
        }
        if (!job_.is_done()) show_progress();
        return std::min(due_at_ - now(), document.watches_shaders() ? kSecondsBetweenPolls : kNever);
    }

private:
    void advance_job() {
        due_at_ = 0.0;
        const double until = now() + kSecondsPerSlice;
        while (!job_.advance())
            if (now() >= until) return;
        std::exchange(job_, {}).finish();  // throws only if the first scene does not load
    }

    void show_progress() {
        Rect cancel;
        // ImGui measures a new window in one frame and shows it in the next.
        for (int pass = 0; pass < 2; ++pass) {
            window.begin_frame(false);
            if (document.setup().scene) draw_interface();
            cancel = progress_card.draw();
            window.end_frame();
        }
        if (window.input().take_cancel(cancel)) {
            job_ = {};
            notice.tell("Cancelled");
            if (!document.setup().scene) window.close();
        } else if (!window.is_minimised()) {
            window.present(false);
        }
    }

    void show_changes() {
        if (document.shader_changed()) draft.post(reload_shader);
        do run_frame();
        while (window.input().is_pending() && !window.should_close() && job_.is_done());
        if (switches.shows_magnifier && job_.is_done()) magnifier_.follow(canvas);
        pixel_grid_.follow(canvas);
        // ImGui needs a second frame to fit its windows to what the first put in them.
        for (int pass = 0; pass < 2 && job_.is_done(); ++pass) run_frame();
        if (!job_.is_done()) return;

        due_at_ = kNever;
        if (window.is_minimised()) return;
        window.present();
        if (tools.asks(&Tool::is_playing)) {
            tools.in_hand()->advance(draft);
            attempt({}).finish();  // only the camera has moved
        }
        due_at_ = draw_canvas() ? 0.0 : next_due();
    }

    void run_frame() {
        Input& input = window.input();
        if (input.is_pending()) last_input_at_ = now();
        frame_began_at_ = now();
        const bool had_popup = is_popup_open_;
        window.set_ui_scale(preferences.ui_scale);
        window.begin_frame(true);
        // A press begins a change of its own, however soon it comes after the last.
        if ((input.pressed() && !ImGui::IsAnyMouseDown()) || ImGui::IsMouseClicked(ImGuiMouseButton_Left))
            end_undo_step();

        activity.panel_width = Panel::width(tools, switches);
        document.draft().size = glm::max(window.size() - glm::ivec2(activity.panel_width, 0), 1);
        activity.holds_ao_off = input.is_held(GLFW_KEY_SPACE);
        if (const std::optional<KeyPress> key = input.pressed();
            key && !(had_popup && key->key == GLFW_KEY_ESCAPE))
            press(*key);
        for (const std::string& path : input.dropped())
            draft.post([path](Workspace& workspace) { return open_file(workspace, path_from_utf8(path)); });
        pointer_.update(draft, input, canvas, tools.in_hand(), activity.zoom);
        draw_interface();
        activity.moves_camera = pointer_.moves_camera() || tools.asks(&Tool::is_playing);
        activity.drags_control = ImGui::IsAnyItemActive() && ImGui::IsAnyMouseDown();
        is_popup_open_ = is_popup_open();
        window.end_frame();

        job_ = run_requests(std::exchange(requests, {}));
        advance_job();
    }

    Task<> run_requests(std::vector<Request> posted) {
        posted.insert(posted.begin(), nullptr);  // the widgets' edits come first
        for (const Request& request : posted) co_await attempt(request);
        if (!activity.moves_camera && !ImGui::IsAnyMouseDown()) end_undo_step();
    }

    void press(KeyPress key) {
        Tool* tool = tools.in_hand();
        if (tool == nullptr || dialog.is_showing() || !tool->press(draft, key))
            run_shortcut(key, draft, switches, tools);
    }

    void end_undo_step() {
        if (!tools.asks(&Tool::borrows_settings) && !pointer_.is_flying()) document.end_step();
    }

    void draw_interface() {
        const auto left = static_cast<float>(activity.panel_width);
        Tool* tool = tools.in_hand();
        draw_strips(canvas);
        pixel_grid_.draw(canvas);
        draw_annotations(canvas, document.setup().settings, activity,
                         tool != nullptr ? tool->side_labels() : std::span<const std::string_view>());
        activity.reads_scores =
            left > 0.0F && panel_.draw(draft, document.shader_error(), canvas, tools, switches);

        if (tool != nullptr) tool->draw_overlay(draft, canvas, left);
        if (switches.offers_tour) switches.offers_tour = draw_tour_offer(draft, tools.tour(), left);
        if (switches.shows_magnifier) magnifier_.draw(canvas);
        if (switches.shows_keys) switches.shows_keys = draw_key_list(tools, left);
        dialog.draw(draft, left);
        notice.draw(left);
    }

    /// Runs the request, if any, and commits the settings. A failure is shown, and leaves all as it was.
    Task<> attempt(Request request) {
        try {
            if (request) {
                if (!tools.asks(&Tool::is_playing)) notice.dismiss_failure();
                co_await request(*this);
            }
            follow_with_reference(document.draft(), document.setup().settings);
            if (switches.shares_view) share_view(document.draft());
            const bool is_edit = co_await document.commit();
            if (is_edit) notice.dismiss_failure();
            window.set_title(window_title(document.draft()));
        } catch (const std::exception& error) {
            notice.fail(error.what());
        }
    }

    /// Returns whether there is something new to show.
    bool draw_canvas() {
        // A slider that moved only once a picture would feel stuck, so slow pictures wait for the hand to
        // pause.
        const double began_at = now();
        draw_put_off_to_ = draws_slowly_ && activity.drags_control ? last_input_at_ + kSecondsToPause : 0.0;
        if (frame_began_at_ < draw_put_off_to_) return false;
        // Frames that only time or refine the picture would make a slow renderer late for the next event.
        activity.reads_times = has_gpu_ || frame_began_at_ >= last_input_at_ + kTooltipDelay;
        activity.refines = activity.reads_times && !activity.moves_camera && !activity.drags_control;
        activity.reads_pixels =
            switches.shows_magnifier || activity.zoom.factor > 1 || tools.asks(&Tool::reads_pixels);
        try {
            const bool is_new = canvas.draw(document, activity);
            if (is_new) {
                draws_slowly_ = now() - began_at > kSlowSeconds;
                drawn_ = document.draft();
            }
            tool_is_behind_ = tool_is_behind_ || is_new;
            if (activity.moves_camera || !std::exchange(tool_is_behind_, false)) return is_new;
            if (Tool* tool = tools.in_hand()) tool->follow(draft, canvas);
            return true;
        } catch (const std::exception& error) {  // such as a GPU that is out of memory
            document.draft() = drawn_;
            const bool was_showing = notice.shows(error.what());
            attempt({}).finish();
            notice.fail(error.what());
            return !was_showing;
        }
    }

    /// When the window must be drawn again, though no event comes.
    double next_due() const {
        if (pointer_.is_flying() || tools.asks(&Tool::is_playing)) return 0.0;
        double until = notice.ends_at();
        if (canvas.is_busy()) until = std::min(until, now() + kSecondsBetweenPolls);
        if (activity.moves_camera && !ImGui::IsAnyMouseDown()) until = std::min(until, pointer_.rests_at());
        for (const double due : {last_input_at_ + kTooltipDelay + 0.05, draw_put_off_to_})
            if (due > frame_began_at_) until = std::min(until, due);

        return until;
    }

    Panel panel_;
    Magnifier magnifier_;
    PixelGrid pixel_grid_;
    Pointer pointer_;
    Settings drawn_;  // the last that could be drawn
    const bool has_gpu_ = !gl::is_software_renderer();
    double last_input_at_ = 0.0;
    double frame_began_at_ = 0.0;
    double draw_put_off_to_ = 0.0;
    bool draws_slowly_ = false;
    bool tool_is_behind_ = false;
    bool is_popup_open_ = false;
    double due_at_ = 0.0;
    Task<> job_;  // last, because cancelling it may use the rest
};

}  // namespace
}  // namespace ssao::viewer

void ssao::run_viewer(const Settings& settings, WindowSize sizing) {
    using namespace viewer;
    const fs::path file = config_folder() / "preferences.json";
    Preferences saved = read_preferences(file);
    Preferences preferences = saved;
    Window window(settings.size, sizing, preferences.window_size, window_title(settings));
    Viewer loop(window, preferences, settings);
    while (!window.should_close()) {
        const double idle = loop.turn();
        if (window.chosen_size()) preferences.window_size = window.chosen_size();
        if (preferences != saved && (idle > 0.0 || window.should_close()))
            write_preferences(saved = preferences, file);
        if (!window.should_close()) window.wait_for_events(idle);
    }
}
