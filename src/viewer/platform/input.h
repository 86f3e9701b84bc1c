#pragma once

#include <deque>
#include <glm/vec2.hpp>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "image/image.h"
#include "viewer/platform/double_click.h"
#include "viewer/platform/key_press.h"

struct GLFWwindow;

namespace ssao::viewer {

/// Queues GLFW's events and deals them out to ImGui in order, one press or release a frame. ImGui before
/// 1.87 only samples the state, and would lose all that begins and ends within one slow picture.
/// Positions are in framebuffer pixels.
class Input {
public:
    explicit Input(GLFWwindow* window);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    bool is_pending() const { return !queue_.empty() || quiet_frames_ > 0; }
    /// Whether the window was uncovered or resized since the last call.
    bool take_damage();

    /// Starts a frame with the next events.
    void deal();
    /// Starts a frame that no event reaches.
    void withhold();
    /// Takes Escape, or a click in `button`, out of the queue. The rest waits for its turn.
    bool take_cancel(Rect button);

    // What the last deal() brought.
    const std::optional<KeyPress>& pressed() const { return pressed_; }
    const std::vector<std::string>& dropped() const { return dropped_; }
    /// Whether the left button's latest press was the second of a double click.
    bool is_double_click() const { return is_double_click_; }
    /// By the key's place on a US keyboard. Typing and shortcuts hold no key.
    bool is_held(int key) const { return held_.contains(key); }

private:
    struct Move {
        glm::vec2 to;
    };
    struct Scroll {
        double steps;
    };
    struct Button {
        int button;
        bool is_down;
        glm::vec2 at;
        double time;  // when it was queued, as it may be dealt out much later
    };
    struct Key {
        int key, scancode, action, modifiers;
    };
    struct Character {
        unsigned code_point;
    };
    struct Drop {
        std::vector<std::string> paths;
    };
    using Event = std::variant<Move, Scroll, Button, Key, Character, Drop>;

    static Input& of(GLFWwindow* window);
    void report_mouse(glm::vec2 pointer) const;
    void apply(const Move& move);
    void apply(const Scroll& scroll);
    void apply(const Button& button);
    void apply(const Key& key);
    void apply(const Character& character);
    void apply(const Drop& drop);

    GLFWwindow* window_;
    std::deque<Event> queue_;
    glm::vec2 queued_pointer_;
    int quiet_frames_ = 0;
    bool is_damaged_ = true;

    glm::vec2 pointer_;
    std::set<int> buttons_;
    DoubleClick double_click_;
    bool is_double_click_ = false;
    std::set<int> held_;
    std::optional<KeyPress> pressed_;
    std::vector<std::string> dropped_;
};

}  // namespace ssao::viewer
