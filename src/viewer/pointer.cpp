#include "viewer/pointer.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "viewer/actions/edit.h"
#include "viewer/platform/window.h"
#include "viewer/state/camera_control.h"
#include "viewer/ui/widgets.h"

namespace ssao::viewer {
namespace {

constexpr float kFlightSpeed = 0.12F;  // scene diagonals a second
constexpr double kSecondsToRest = 0.25;

bool is_on_split_line(const Settings& settings, const Canvas& canvas, glm::vec2 point) {
    return settings.comparison == Comparison::Split &&
           std::abs(point.x - static_cast<float>(canvas.area().corner.x) -
                    settings.split * settings.size.x) <= em(0.75F);
}

}  // namespace

void Pointer::update(const Draft& draft, const Input& input, Canvas& canvas, Tool* tool, PictureZoom& zoom) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 at = from_im(io.MousePos);
    const bool is_released = !ImGui::IsAnyMouseDown();
    if (drag_ == Drag::Tool && tool != nullptr && ImGui::IsMousePosValid())
        tool->drag(canvas, followed_to_, at, is_released);
    if (is_released) {
        if (drag_ == Drag::Undecided) click(draft, input, canvas, tool);
        drag_ = Drag::None;
    } else if (drag_ == Drag::Undecided) {
        if (glm::distance(at, followed_to_) > em(0.25F)) drag_ = Drag::Orbit;
    } else if (drag_ == Drag::None && !io.WantCaptureMouse && ImGui::IsMousePosValid()) {
        begin_drag(draft.settings, canvas, tool);
    }

    const bool hovers = drag_ == Drag::None && !io.WantCaptureMouse;
    if (drag_ == Drag::Split || (hovers && is_on_split_line(draft.settings, canvas, at)))
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (drag_ == Drag::Split) {
        const double share =
            (std::round(static_cast<double>(at.x)) - canvas.area().corner.x) / draft.settings.size.x;
        draft.settings.split = std::clamp(std::round(1e4 * share) / 1e4, 0.0, 1.0);
    }

    const bool moves_picture = zoom.factor > 1 || io.KeyCtrl;
    if (moves_picture) move_picture(canvas, zoom);
    move_camera(draft, input, canvas, tool, moves_picture ? 0.0F : io.MouseWheel);
    const bool holds_camera = drag_ == Drag::Orbit || drag_ == Drag::Pan || drag_ == Drag::Look;
    moves_camera_ = now() < rests_at_ || (holds_camera && moves_camera_);
}

void Pointer::move_picture(const Canvas& canvas, PictureZoom& zoom) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 at = from_im(io.MousePos);
    if (zoom.factor > 1 && (drag_ == Drag::Orbit || drag_ == Drag::Pan) && !canvas.strips().empty())
        zoom.pan(at - std::exchange(followed_to_, at), canvas.strips().back().viewport, canvas.size());

    const Strip* strip = canvas.strip_at(at.x);
    if (strip == nullptr || io.WantCaptureMouse) return;
    wheel_ += io.MouseWheel;
    const auto steps = static_cast<int>(wheel_);
    wheel_ -= static_cast<float>(steps);
    if (steps != 0) zoom.step(steps, at, strip->viewport, canvas.size());
}

void Pointer::begin_drag(const Settings& settings, const Canvas& canvas, const Tool* tool) {
    const ImGuiIO& io = ImGui::GetIO();
    followed_to_ = from_im(io.MousePos);
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) drag_ = Drag::Look;
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Middle)) drag_ = Drag::Pan;
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        drag_ = io.KeyShift                                        ? Drag::Pan
                : tool != nullptr && tool->takes_drags()           ? Drag::Tool
                : is_on_split_line(settings, canvas, followed_to_) ? Drag::Split
                                                                   : Drag::Undecided;
}

void Pointer::click(const Draft& draft, const Input& input, Canvas& canvas, const Tool* tool) {
    if (tool != nullptr && tool->takes_clicks())
        return draft.post(
            [point = followed_to_](Workspace& workspace) { click_with_tool(workspace, point); });
    if (!input.is_double_click()) return;
    const std::optional<glm::vec3> surface = canvas.surface_at(followed_to_);
    if (!surface) return;
    Camera camera = draft.setup.camera();
    camera.target = *surface;
    draft.settings.camera = camera_settings(camera, draft.setup);
    aimed_ = draft.settings.camera;
}

void Pointer::move_camera(const Draft& draft, const Input& input, Canvas& canvas, const Tool* tool,
                          float wheel) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 at = from_im(io.MousePos);
    const Stage& stage = draft.setup.stage();
    const float scene_size = stage.model_bounds.diagonal();
    const Camera before = draft.setup.camera();
    const bool is_aimed = aimed_ == draft.setup.settings.camera;
    const std::optional<glm::vec3> tools_pivot = tool != nullptr ? tool->pivot() : std::nullopt;

    Camera camera = before;
    const bool moves = drag_ == Drag::Orbit || drag_ == Drag::Look || drag_ == Drag::Pan;
    if (const glm::vec2 moved = at - followed_to_; moves && moved != glm::vec2(0.0F)) {
        if (drag_ == Drag::Orbit)
            turn(camera, tools_pivot.value_or(is_aimed ? before.target : orbit_pivot(before, stage)), moved);
        if (drag_ == Drag::Look) turn(camera, camera.eye, moved * camera.fov / 100.0F);
        if (drag_ == Drag::Pan) pan(camera, tools_pivot.value_or(before.target), moved);
        followed_to_ = at;
    }
    const Strip* strip = canvas.strip_at(at.x);
    if (wheel != 0.0F && !io.WantCaptureMouse) {
        const glm::vec3 pivot =
            strip != nullptr ? zoom_pivot(camera, strip->to_picture(at), canvas.surface_at(at), scene_size)
                             : camera.target;
        zoom(camera, pivot, wheel, scene_size);
    }
    fly(camera, flight(input) * scene_size);

    if (camera == before) return;
    draft.settings.camera = camera_settings(camera, draft.setup);
    if (is_aimed && drag_ != Drag::Look && !is_flying_) aimed_ = draft.settings.camera;
    rests_at_ = now() + kSecondsToRest;
}

glm::vec3 Pointer::flight(const Input& input) {
    const auto axis = [&](int minus, int plus) {
        return (input.is_held(plus) ? 1.0F : 0.0F) - (input.is_held(minus) ? 1.0F : 0.0F);
    };
    const glm::vec3 way(axis(GLFW_KEY_A, GLFW_KEY_D), axis(GLFW_KEY_Q, GLFW_KEY_E),
                        axis(GLFW_KEY_S, GLFW_KEY_W));
    // The time since the last frame was spent asleep if this is the first, and a tap should still move.
    const float seconds = is_flying_ ? std::min(ImGui::GetIO().DeltaTime, 0.3F) : 1.0F / 30.0F;
    is_flying_ = way != glm::vec3(0.0F);
    return way * seconds * kFlightSpeed * (ImGui::GetIO().KeyShift ? 4.0F : 1.0F);
}

}  // namespace ssao::viewer
