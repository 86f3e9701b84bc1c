#pragma once

#include <optional>
#include <string>
#include <vector>

#include "viewer/state/document.h"
#include "viewer/state/live_reference.h"
#include "viewer/state/live_scores.h"
#include "viewer/state/live_times.h"

namespace ssao::viewer {

/// One side of the comparison. With none on, B is all there is.
struct Pane {
    Renderer renderer{Timing::Live};
    Setup setup;  // as last drawn
    LiveReference reference;
};

/// The columns of the window, from `left` up to `right`, that one pane fills.
struct Strip {
    const Pane* pane = nullptr;
    const gl::Texture* texture = nullptr;
    int left = 0;
    int right = 0;
    int shift = 0;  // how far the picture is moved to the right
    std::string label;
    /// The point of the pane's picture that shows at a point of the window.
    glm::vec2 to_picture(glm::vec2 point) const { return point - glm::vec2(shift, 0); }
    bool operator==(const Strip&) const = default;
};

/// What the user is doing at the moment, as far as it bears on drawing.
struct Activity {
    bool holds_ao_off = false;
    bool moves_camera = false;
    bool drags_control = false;
    bool reads_scores = false;
    bool reads_times = false;
    int covered_width = 0;  // by the panel, at the left
};

/// The picture behind the panel: one renderer's, or two compared.
class Canvas {
public:
    /// As Document::Compile.
    std::vector<const Option*> compile(const Setup& setup);
    /// Returns whether there is something new to show.
    bool draw(const Document& document, const Activity& activity);

    /// From left to right. Empty until a draw has succeeded.
    const std::vector<Strip>& strips() const { return strips_; }
    const Strip* strip_at(float x) const;
    /// What the strips cover. While a slow renderer follows the camera, its pictures are smaller.
    glm::ivec2 size() const { return size_; }
    bool shows_errors() const { return shows_errors_; }

    /// For reading back from it.
    Pane& pane_of(const Strip& strip) { return strip.pane == &a_ ? a_ : b_; }
    /// The world-space point that shows at a point of the window. Nothing on the background.
    std::optional<glm::vec3> surface_at(glm::vec2 point);

    Pane& pane_b() { return b_; }
    const Pane& pane_b() const { return b_; }
    /// From 0 to 1, while rays are still wanted.
    std::optional<double> tracing() const { return tracing_; }
    const std::optional<Scores>& scores() const { return scores_.scores(); }
    const LiveTimes& times() const { return times_; }
    /// Whether other threads are at work, so that draw() should be called again soon.
    bool is_busy() const {
        return tracing_ || scores_.is_busy() || a_.reference.is_busy() || b_.reference.is_busy();
    }

    Task<> hand_references_to(Studio& studio, const Setup& setup);

private:
    /// Starts, polls or stops the tracing that the two sides need, and returns what A and B have so far.
    std::pair<Traced, Traced> follow_references(const Setup& a, const Setup& b, const Activity& activity);
    /// Times and scores side B. Returns whether there are new figures to show.
    bool measure(const Traced& reference, bool has_redrawn, const Activity& activity);
    Traced reference_for(Pane& pane, const Setup& setup, bool with_bent_normals, const Activity& activity);
    bool draw_pane(Pane& pane, Setup setup, const Traced& reference, int shrink);
    void release_other_scenes(const Setup& setup);
    void lay_out(const Setup& a, const Setup& b, bool has_redrawn, int covered_width);

    Pane a_;
    Pane b_;
    LiveScores scores_;
    LiveTimes times_;  // of side B
    std::vector<Strip> strips_;
    const gl::Texture* difference_ = nullptr;
    glm::ivec2 size_{0};
    int shrink_ = 1;  // of the pictures drawn while the camera moves
    bool shows_errors_ = false;
    std::optional<double> tracing_;
};

}  // namespace ssao::viewer
