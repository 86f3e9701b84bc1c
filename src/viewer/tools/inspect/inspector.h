#pragma once

#include <memory>

#include "study/explain/pixel_sum.h"
#include "viewer/state/canvas.h"

namespace ssao::viewer {

/// How one point got its AO.
struct Pick {
    Pane* pane = nullptr;  // the side that it was picked on
    Setup setup;           // of that side, at the time
    bool is_converged = true;
    Inspection inspection;
    CrossSection section;
    std::vector<SumLine> sum;
};

/// Keeps the pick, which stays where it is while the camera moves.
class Inspector {
public:
    /// `point` is in the window. The background picks nothing, and keeps the last pick.
    void pick(Canvas& canvas, glm::vec2 point);
    /// Picks a clear example from what is on show, if there is any surface.
    void pick_telling(Canvas& canvas);
    void clear() { picked_.reset(); }
    /// After a change of settings, picks the same point again if it can still be seen.
    void follow_settings(Canvas& canvas);
    void turn_cut(float degrees);

    /// Null while nothing is picked. Any change makes a new one.
    const std::shared_ptr<const Pick>& picked() const { return picked_; }

private:
    std::shared_ptr<const Pick> picked_;
};

}  // namespace ssao::viewer
