#include "viewer/platform/window.h"

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <utility>

#include "gl/device.h"
#include "viewer/ui/theme.h"

namespace ssao::viewer {
namespace {

/// What a window opens at when the size that was asked for does not fit on the screen.
constexpr glm::ivec2 kFallbackSize(960, 540);
constexpr int kWidestWindow = 8192;
constexpr const char* kImGuiGlsl = "#version 330 core";

/// The least room in which the panel leaves enough of the picture, at a scale of 1.
constexpr glm::vec2 kLeastRoom(850.0F, 480.0F);

/// And the least that a user who asks for larger letters is left with.
constexpr glm::vec2 kTightestRoom(500.0F, 300.0F);

/// A figure's tiles are often smaller than this, and would leave little beside the panel.
constexpr glm::ivec2 kLeastSizeFromFile(960, 540);

bool is_at_least(glm::ivec2 size, glm::ivec2 least) { return size.x >= least.x && size.y >= least.y; }

/// In quarters.
float scale_that_leaves(glm::vec2 room, glm::ivec2 size) {
    const glm::vec2 times = glm::vec2(size) / room;
    return std::floor(4.0F * std::min(times.x, times.y)) / 4.0F;
}

}  // namespace

double now() { return glfwGetTime(); }

Window::ImGuiOwner::ImGuiOwner(GLFWwindow* window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false;  // blinking would keep a still window awake
    ImGui_ImplGlfw_InitForOpenGL(window, false);
    ImGui_ImplOpenGL3_Init(kImGuiGlsl);
}

Window::ImGuiOwner::~ImGuiOwner() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

Window::Window(glm::ivec2 size, WindowSize sizing, std::optional<glm::ivec2> remembered,
               const std::string& title)
    : context_(gl::Context::with_window(glm::min(size, kWidestWindow), title)),
      imgui_(context_.window()),
      input_(context_.window()),
      opening_size_(size),
      sizing_(sizing) {
    if (sizing == WindowSize::FromFile && !is_at_least(size, kLeastSizeFromFile)) {
        refused_size_ = size;
        opening_size_ = Settings().size;
        sizing_ = WindowSize::FollowsDisplay;
    }
    if (sizing_ == WindowSize::FollowsDisplay && remembered && fits_screen(*remembered)) {
        opening_size_ = *remembered;
        sizing_ = WindowSize::Exact;
    }
    take_opening_size();
    if (size_in_units() == this->size()) opened_units_ = size_in_units();
}

void Window::take_opening_size() {
    glm::ivec2 size = opening_size_;
    if (sizing_ == WindowSize::FollowsDisplay) {
        // In quarters, and leaving room on the screen for a title bar.
        const auto grown = [&](int quarters) { return opening_size_ * quarters / 4; };
        auto quarters = static_cast<int>(4.0F * display_scale());
        while (quarters > 4 && !fits_screen(grown(quarters) * 11 / 10)) --quarters;
        size = grown(std::max(quarters, 4));
    }
    if (resize(size)) return;
    if (!refused_size_) refused_size_ = size;
    resize(kFallbackSize);
}

glm::ivec2 Window::size() const {
    glm::ivec2 pixels;
    glfwGetFramebufferSize(context_.window(), &pixels.x, &pixels.y);
    return glm::max(pixels, 1);
}

glm::ivec2 Window::size_in_units() const {
    glm::ivec2 units;
    glfwGetWindowSize(context_.window(), &units.x, &units.y);
    return glm::max(units, 1);
}

glm::ivec2 Window::in_units(glm::ivec2 pixels) const {
    return glm::max(pixels * size_in_units() / size(), 1);
}

float Window::display_scale() const {
    float scale = 1.0F;
    glfwGetWindowContentScale(context_.window(), &scale, nullptr);
    return scale;
}

bool Window::fits_screen(glm::ivec2 size) const {
#ifdef __APPLE__
    size = in_units(size);  // as its video modes are
#endif
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return count == 0 || std::any_of(monitors, monitors + count, [&](GLFWmonitor* monitor) {
               const GLFWvidmode* mode = glfwGetVideoMode(monitor);
               return mode != nullptr && is_at_least({mode->width, mode->height}, size);
           });
}

bool Window::resize(glm::ivec2 size) {
    if (windowed_ || !fits_screen(size) ||
        glfwGetWindowAttrib(context_.window(), GLFW_MAXIMIZED) == GLFW_TRUE)
        return false;
    const glm::ivec2 units = in_units(size);
    glfwSetWindowSize(context_.window(), units.x, units.y);
    given_size_ = size;
    return true;
}

bool Window::adopt_size(glm::ivec2 size) {
    return is_at_least(size, glm::min(this->size(), kLeastSizeFromFile)) && resize(size);
}

GLFWmonitor* Window::monitor() const {
    glm::ivec2 middle(0);
    glfwGetWindowPos(context_.window(), &middle.x, &middle.y);
    middle += size_in_units() / 2;
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (int i = 0; i < count; ++i) {
        Rect area;
        glfwGetMonitorWorkarea(monitors[i], &area.corner.x, &area.corner.y, &area.size.x, &area.size.y);
        if (is_at_least(middle, area.corner) && is_at_least(area.corner + area.size, middle))
            return monitors[i];
    }
    return glfwGetPrimaryMonitor();
}

void Window::toggle_full_screen() {
    GLFWwindow* window = context_.window();
    waits_for_display_.reset();  // some drivers forget the swap interval
    if (const std::optional<Rect> was = std::exchange(windowed_, {})) {
        given_size_ = was->size * size() / size_in_units();
        return glfwSetWindowMonitor(window, nullptr, was->corner.x, was->corner.y, was->size.x, was->size.y,
                                    0);
    }
    GLFWmonitor* screen = monitor();
    const GLFWvidmode* mode = screen != nullptr ? glfwGetVideoMode(screen) : nullptr;
    if (mode == nullptr) return;
    Rect& place = windowed_.emplace(Rect{{0, 0}, size_in_units()});
    glfwGetWindowPos(window, &place.corner.x, &place.corner.y);
    glfwSetWindowAttrib(window, GLFW_AUTO_ICONIFY, GLFW_FALSE);  // a lecturer's notes are on another screen
    glfwSetWindowMonitor(window, screen, 0, 0, mode->width, mode->height, mode->refreshRate);
}

bool Window::is_minimised() const {
    return glfwGetWindowAttrib(context_.window(), GLFW_ICONIFIED) == GLFW_TRUE;
}

void Window::set_title(const std::string& title) {
    if (title != title_) glfwSetWindowTitle(context_.window(), title.c_str());
    title_ = title;
}

void Window::close() { glfwSetWindowShouldClose(context_.window(), GLFW_TRUE); }

bool Window::should_close() const { return glfwWindowShouldClose(context_.window()) == GLFW_TRUE; }

void Window::wait_for_events(double seconds) {
    if (seconds <= 0.0) {
        glfwPollEvents();
    } else if (std::isinf(seconds)) {
        glfwWaitEvents();
    } else {
        glfwWaitEventsTimeout(seconds);
    }
}

float Window::fitted_display_scale() const {
    return std::max(std::min(display_scale(), scale_that_leaves(kLeastRoom, size())), 1.0F);
}

void Window::follow_display_scale() {
    // Wayland tells the scale only once the window shows, and keeps its units, so that its pixels multiply.
    if (opened_units_ && size_in_units() != size() && std::exchange(opened_units_, {}) == size_in_units())
        take_opening_size();

    const float scale = std::min(ui_scale_ * fitted_display_scale(),
                                 std::max(scale_that_leaves(kTightestRoom, size()), 1.0F));
    if (scale == scale_) return;
    scale_ = scale;
    // The whole back end starts anew: in ImGui 1.86, its device objects alone would come back with stale
    // buffer sizes.
    ImGui_ImplOpenGL3_Shutdown();
    apply_theme(scale);
    ImGui_ImplOpenGL3_Init(kImGuiGlsl);
}

void Window::begin_frame(bool takes_input) {
    follow_display_scale();
    const bool is_resized = std::exchange(last_size_, size()) != size();
    if (is_resized && is_shown_ && !windowed_ && size() != given_size_ && !is_minimised() &&
        glfwGetWindowAttrib(context_.window(), GLFW_MAXIMIZED) == GLFW_FALSE)
        chosen_size_ = size();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::GetIO().DisplaySize = im(size());
    ImGui::GetIO().DisplayFramebufferScale = {1.0F, 1.0F};
    if (takes_input) {
        input_.deal();
    } else {
        input_.withhold();
    }
    ImGui::NewFrame();
}

void Window::end_frame() { ImGui::Render(); }

void Window::present(bool waits_for_display) {
    if (std::exchange(waits_for_display_, waits_for_display) != waits_for_display)
        glfwSwapInterval(waits_for_display ? 1 : 0);
    if (!is_shown_) glfwShowWindow(context_.window());
    is_shown_ = true;
    gl::clear_window(size(), kWindowColor);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(context_.window());
}

}  // namespace ssao::viewer
