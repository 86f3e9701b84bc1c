#pragma once

#include "viewer/workbench.h"

namespace ssao::viewer {

/// Turns the mouse over the scene, and the keys that fly, into camera moves, clicks and drags of the split.
class Pointer {
public:
    void update(Workbench& bench);

    bool is_flying() const { return is_flying_; }
    /// When the camera will count as still, if nothing moves it before.
    double rests_at() const { return rests_at_; }

private:
    enum class Drag { None, Undecided, Orbit, Pan, Look, Split };

    void begin_or_end_drag(Workbench& bench);
    void move_camera(Workbench& bench);
    glm::vec3 flight(const Input& input);

    Drag drag_ = Drag::None;
    glm::vec2 followed_to_{0.0F};
    bool is_flying_ = false;
    double rests_at_ = 0.0;
};

}  // namespace ssao::viewer
