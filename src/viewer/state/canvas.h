#pragma once

#include <optional>
#include <string>
#include <vector>

#include "study/figure/color_key.h"
#include "viewer/state/document.h"
#include "viewer/state/live_reference.h"
#include "viewer/state/live_scores.h"
#include "viewer/state/live_times.h"
#include "viewer/state/shader_status.h"
#include "viewer/state/strips.h"

namespace ssao::viewer {

/// One side of the comparison. With none on, B is all there is.
struct Pane {
    Renderer renderer{Timing::Live};
    Setup setup;  // as last drawn
    LiveReference reference;
    std::shared_ptr<const GreyImage> drawn_reference;
    int antialias_frames = 0;  // averaged into its picture since it came to rest
};

/// What the user is doing at the moment, as far as it bears on drawing.
struct Activity {
    bool holds_ao_off = false;
    bool moves_camera = false;
    bool drags_control = false;
    bool reads_scores = false;
    bool reads_times = false;
    bool refines = false;       // there is time for one more frame of anti-aliasing
    bool reads_pixels = false;  // the buffers must hold one frame, through the centres of the pixels
    int panel_width = 0;        // the picture begins there
    PictureZoom zoom;
};

/// The picture beside the panel: one renderer's, or two compared.
class Canvas {
public:
    /// As Document::Compile.
    std::vector<const Option*> compile(const Setup& setup);
    /// Returns whether there is something new to show.
    bool draw(const Document& document, const Activity& activity);

    /// From left to right. Empty until a draw has succeeded.
    const std::vector<Strip>& strips() const { return strips_; }
    const Strip* strip_at(float x) const;
    /// The part of the window that the strips cover. While a slow renderer follows the camera, its pictures
    /// are smaller.
    Rect area() const { return area_; }
    glm::ivec2 size() const { return area_.size; }
    /// What the colours on show stand for.
    const std::vector<ColorKey>& keys() const { return keys_; }

    /// Changes whenever the strips show something new.
    std::size_t revision() const { return revision_; }

    /// For reading back from it.
    Pane& pane_of(const Strip& strip) { return strip.pane == &a_ ? a_ : b_; }
    /// The world-space point that shows at a point of the window. Nothing on the background.
    std::optional<glm::vec3> surface_at(glm::vec2 point);

    Pane& pane_b() { return b_; }
    const Pane& pane_b() const { return b_; }
    /// From 0 to 1, while rays are still wanted.
    std::optional<double> tracing() const { return tracing_; }
    const std::optional<Scores>& scores() const { return scores_.scores(); }
    const ShaderStatus& shader_status() const { return shader_status_; }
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
    bool draw_pane(Pane& pane, Setup setup, const Traced& reference, const Activity& activity);
    /// Adds a frame of anti-aliasing to each pane on show that lacks one. Returns whether there was any.
    bool refine(const Settings& settings);
    void release_other_scenes(const Setup& setup);
    void lay_out(const Setup& a, const Setup& b, bool has_redrawn, const Activity& activity);

    Pane a_;
    Pane b_;
    ShaderStatus shader_status_;  // of side B
    LiveScores scores_;
    LiveTimes times_;  // of side B
    std::vector<Strip> strips_;
    const gl::Texture* difference_ = nullptr;
    Rect area_;
    std::size_t revision_ = 0;
    int shrink_ = 1;  // of the pictures drawn while the camera moves
    std::vector<ColorKey> keys_;
    std::optional<double> tracing_;
};

}  // namespace ssao::viewer
