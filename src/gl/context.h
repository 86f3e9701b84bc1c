#pragma once

#include <glm/vec2.hpp>
#include <memory>
#include <string>

struct GLFWwindow;

namespace ssao::gl {

/// A current OpenGL 3.3 core context. Every other GL object must go before it does.
/// Where there is none to be had, the Error says what was found and what to install.
class Context {
public:
    /// Needs no display where there is EGL. Elsewhere it is a hidden window.
    static Context windowless();
    /// Starts GLFW and makes a window, hidden until the caller shows it.
    static Context with_window(glm::ivec2 size, const std::string& title);

    GLFWwindow* window() const { return window_; }

private:
    std::shared_ptr<void> owner_;
    GLFWwindow* window_ = nullptr;
};

}  // namespace ssao::gl
