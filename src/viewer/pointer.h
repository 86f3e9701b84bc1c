#pragma once

#include "viewer/platform/input.h"
#include "viewer/tools/tool.h"

namespace ssao::viewer {

/// Turns the mouse over the scene, and the keys that fly, into camera moves, clicks and drags of the split.
class Pointer {
public:
    /// `tool` is the one in hand, or null. The canvas is asked what lies under the pointer.
    void update(const Draft& draft, const Input& input, Canvas& canvas, Tool* tool, PictureZoom& zoom);

    bool moves_camera() const { return moves_camera_; }
    bool is_flying() const { return is_flying_; }
    /// When the camera will count as still, if nothing moves it before.
    double rests_at() const { return rests_at_; }

private:
    enum class Drag { None, Undecided, Orbit, Pan, Look, Split, Tool };

    void begin_drag(const Settings& settings, const Canvas& canvas, const Tool* tool);
    /// While the picture is enlarged, drags and the wheel move it, and not the camera.
    void move_picture(const Canvas& canvas, PictureZoom& zoom);
    void click(const Draft& draft, const Input& input, Canvas& canvas, const Tool* tool);
    void move_camera(const Draft& draft, const Input& input, Canvas& canvas, const Tool* tool, float wheel);
    glm::vec3 flight(const Input& input);

    Drag drag_ = Drag::None;
    glm::vec2 followed_to_{0.0F};
    // By a double click. While the camera is this, it orbits its target.
    std::optional<CameraSettings> aimed_;
    bool moves_camera_ = false;
    bool is_flying_ = false;
    double rests_at_ = 0.0;
    float wheel_ = 0.0F;  // a touchpad turns it by parts of a step
};

}  // namespace ssao::viewer
