#include "viewer/platform/input.h"

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>

#include <algorithm>
#include <cfloat>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vector_relational.hpp>
#include <utility>

namespace ssao::viewer {
namespace {

constexpr glm::vec2 kNowhere(-FLT_MAX);

/// ImGui takes this many frames to open a window and focus a field in it, ready for the next event.
constexpr int kQuietFrames = 3;

glm::vec2 in_framebuffer_pixels(GLFWwindow* window, double x, double y) {
    glm::ivec2 units;
    glm::ivec2 pixels;
    glfwGetWindowSize(window, &units.x, &units.y);
    glfwGetFramebufferSize(window, &pixels.x, &pixels.y);
    return glm::vec2(x, y) * glm::vec2(pixels) / glm::vec2(glm::max(units, 1));
}

/// GLFW names keys by their place, but Ctrl+Z belongs where the user's keyboard says Z.
int key_in_layout(int key) {
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    if (name != nullptr && (name[0] == '+' || name[0] == '=')) return GLFW_KEY_EQUAL;
    if (name != nullptr && name[0] == '-' && (key < GLFW_KEY_0 || key > GLFW_KEY_9)) return GLFW_KEY_MINUS;
    return name != nullptr && name[0] >= 'a' && name[0] <= 'z' ? GLFW_KEY_A + (name[0] - 'a') : key;
}

}  // namespace

Input::Input(GLFWwindow* window) : window_(window), queued_pointer_(kNowhere), pointer_(kNowhere) {
    glfwSetWindowUserPointer(window, this);
    glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) {
        of(w).queued_pointer_ = in_framebuffer_pixels(w, x, y);
        of(w).queue_.emplace_back(Move{of(w).queued_pointer_});
    });
    glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int has_entered) {
        if (has_entered == GLFW_FALSE) of(w).queue_.emplace_back(Move{kNowhere});
    });
    glfwSetScrollCallback(
        window, [](GLFWwindow* w, double /*x*/, double y) { of(w).queue_.emplace_back(Scroll{y}); });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int /*modifiers*/) {
        of(w).queue_.emplace_back(Button{button, action == GLFW_PRESS, of(w).queued_pointer_, glfwGetTime()});
    });
    glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int scancode, int action, int modifiers) {
        if (action != GLFW_REPEAT || ImGui::GetIO().WantTextInput)
            of(w).queue_.emplace_back(Key{key, scancode, action, modifiers});
    });
    glfwSetCharCallback(
        window, [](GLFWwindow* w, unsigned code_point) { of(w).queue_.emplace_back(Character{code_point}); });
    glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
        of(w).queue_.emplace_back(Drop{{paths, paths + count}});
    });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { of(w).is_damaged_ = true; });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { of(w).is_damaged_ = true; });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* w, int) { of(w).is_damaged_ = true; });
    glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { of(w).is_damaged_ = true; });
#if IMGUI_VERSION_NUM >= 18400
    // Newer back ends read the pointer for themselves unless they believe that it is being reported.
    ImGui_ImplGlfw_CursorEnterCallback(window, GLFW_TRUE);
#endif
}

Input& Input::of(GLFWwindow* window) { return *static_cast<Input*>(glfwGetWindowUserPointer(window)); }

bool Input::take_damage() { return std::exchange(is_damaged_, false); }

void Input::deal() {
    pressed_.reset();
    dropped_.clear();
    const auto is_motion = [](const Event& event) { return std::holds_alternative<Move>(event); };
    const auto apply_next = [this] {
        std::visit([this](const auto& event) { apply(event); }, queue_.front());
        queue_.pop_front();
    };
    if (quiet_frames_ > 0) {
        --quiet_frames_;
    } else if (!queue_.empty() && is_motion(queue_.front())) {
        while (!queue_.empty() && is_motion(queue_.front())) apply_next();
    } else if (!queue_.empty()) {
        apply_next();
    }

    report_mouse(pointer_);
}

void Input::withhold() {
    pressed_.reset();
    report_mouse(kNowhere);
}

void Input::report_mouse(glm::vec2 pointer) const {
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = {pointer.x, pointer.y};
    for (int button = 0; button < ImGuiMouseButton_COUNT; ++button)
        io.MouseDown[button] = buttons_.contains(button);
}

bool Input::take_cancel(Rect button) {
    const auto cancels = [&](const Event& event) {
        if (const auto* key = std::get_if<Key>(&event))
            return key->key == GLFW_KEY_ESCAPE && key->action == GLFW_PRESS;
        const auto* click = std::get_if<Button>(&event);
        return click != nullptr && click->is_down &&
               glm::all(glm::greaterThanEqual(click->at, glm::vec2(button.corner))) &&
               glm::all(glm::lessThan(click->at, glm::vec2(button.corner + button.size)));
    };
    return std::erase_if(queue_, cancels) > 0;
}

void Input::apply(const Move& move) {
    if (move.to != kNowhere || buttons_.empty()) pointer_ = move.to;  // a drag may leave the window
}

void Input::apply(const Scroll& scroll) { ImGui_ImplGlfw_ScrollCallback(window_, 0.0, scroll.steps); }

void Input::apply(const Button& button) {
    pointer_ = button.at;
    if (button.is_down && button.button == GLFW_MOUSE_BUTTON_LEFT)
        is_double_click_ = double_click_.press(button.at, button.time);
    if (button.is_down) {
        buttons_.insert(button.button);
    } else {
        buttons_.erase(button.button);
    }
    quiet_frames_ = kQuietFrames;
}

void Input::apply(const Key& key) {
    const bool is_typing = ImGui::GetIO().WantTextInput;
    const bool is_modifier = key.key >= GLFW_KEY_LEFT_SHIFT && key.key <= GLFW_KEY_RIGHT_SUPER;
    // Outside a text field ImGui gets few keys, or Tab would also move its focus.
    if (is_typing || is_modifier || key.key == GLFW_KEY_ESCAPE || key.action == GLFW_RELEASE)
        ImGui_ImplGlfw_KeyCallback(window_, key.key, key.scancode, key.action, key.modifiers);

    if (key.action == GLFW_RELEASE) held_.erase(key.key);
    if (key.action == GLFW_PRESS) {
        const bool with_control = (key.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
        const KeyPress press{key_in_layout(key.key), with_control,
                             with_control && (key.modifiers & GLFW_MOD_SHIFT) != 0};
        const bool edits_no_text = press.key == GLFW_KEY_ESCAPE || press == KeyPress{GLFW_KEY_Q, true} ||
                                   (press.key >= GLFW_KEY_F1 && press.key <= GLFW_KEY_F12);
        if (!is_typing || edits_no_text) pressed_ = press;
        if (!is_typing && !press.with_control) held_.insert(key.key);
    }
    quiet_frames_ = kQuietFrames;
}

void Input::apply(const Character& character) { ImGui_ImplGlfw_CharCallback(window_, character.code_point); }

void Input::apply(const Drop& drop) {
    dropped_ = drop.paths;
    quiet_frames_ = kQuietFrames;
}

}  // namespace ssao::viewer
