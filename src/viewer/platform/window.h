#pragma once

#include <optional>
#include <string>

#include "gl/context.h"
#include "viewer/platform/input.h"
#include "viewer/viewer.h"

struct GLFWmonitor;

namespace ssao::viewer {

/// Seconds on a steady clock.
double now();

/// The desktop window with its OpenGL context and ImGui. All sizes are in framebuffer pixels, ImGui's too.
class Window {
public:
    /// The `remembered` size takes the place of one that follows the display.
    Window(glm::ivec2 size, WindowSize sizing, std::optional<glm::ivec2> remembered,
           const std::string& title);

    Input& input() { return input_; }

    glm::ivec2 size() const;
    /// The size that the window was to open at, if that was too large for the screen or too small to work in.
    std::optional<glm::ivec2> refused_size() const { return refused_size_; }
    /// Takes a size that a file names. Does nothing, and returns false, if the window is maximised, the
    /// screen is too small, or it would shrink the window to less than there is room to work in.
    bool adopt_size(glm::ivec2 size);
    /// The size that the user has dragged it to, if any.
    std::optional<glm::ivec2> chosen_size() const { return chosen_size_; }
    void toggle_full_screen();
    /// Scales the interface on top of the display's scale, as far as there is room.
    void set_ui_scale(float scale) { ui_scale_ = scale; }
    /// What that came to in the last frame.
    float ui_scale() const { return scale_ / fitted_display_scale(); }
    bool is_minimised() const;
    void set_title(const std::string& title);

    void close();
    bool should_close() const;

    /// Queues events, sleeping until the first one for at most `seconds`, which may be infinite.
    void wait_for_events(double seconds);

    /// Between these two go ImGui's calls. A frame that is not presented costs next to nothing.
    void begin_frame(bool takes_input);
    void end_frame();
    /// Shows the last frame, and the window itself if it is still hidden. Work must not wait for the display:
    /// on Wayland that lasts for as long as the window is covered.
    void present(bool waits_for_display = true);

private:
    struct ImGuiOwner {
        explicit ImGuiOwner(GLFWwindow* window);
        ImGuiOwner(const ImGuiOwner&) = delete;
        ImGuiOwner& operator=(const ImGuiOwner&) = delete;
        ~ImGuiOwner();
    };
    void take_opening_size();
    bool resize(glm::ivec2 size);
    glm::ivec2 size_in_units() const;
    bool fits_screen(glm::ivec2 size) const;
    float display_scale() const;
    /// The system's window units, which on some are several pixels each.
    glm::ivec2 in_units(glm::ivec2 pixels) const;
    float fitted_display_scale() const;
    void follow_display_scale();
    GLFWmonitor* monitor() const;

    gl::Context context_;
    ImGuiOwner imgui_;
    Input input_;
    glm::ivec2 opening_size_;
    WindowSize sizing_;
    std::optional<glm::ivec2> opened_units_;  // until a unit has turned out to be other than one pixel
    std::optional<glm::ivec2> refused_size_;
    std::string title_;
    float ui_scale_ = 1.0F;
    float scale_ = 0.0F;
    glm::ivec2 given_size_{0};  // by the program
    glm::ivec2 last_size_{0};
    std::optional<glm::ivec2> chosen_size_;
    std::optional<Rect> windowed_;  // where to go back to from full screen, in window units
    bool is_shown_ = false;
    std::optional<bool> waits_for_display_;
};

}  // namespace ssao::viewer
