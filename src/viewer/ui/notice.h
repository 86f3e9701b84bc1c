#pragma once

#include <limits>
#include <string>

namespace ssao::viewer {

/// The latest message to the user, at the bottom of the window and on the terminal.
class Notice {
public:
    /// News fades once there has been time to read it. With a warning, it can also be dismissed.
    void tell(const std::string& text, bool has_warning = false);
    /// A failure stays until it is dismissed or replaced.
    void fail(const std::string& text);
    void dismiss();
    void dismiss_failure() {
        if (is_failure_) dismiss();
    }

    bool shows(const std::string& text) const { return text == text_; }
    double ends_at() const { return ends_at_; }
    /// `left` is where the room beside the panel begins.
    void draw(float left);

private:
    std::string text_;
    bool is_failure_ = false;
    bool has_button_ = false;
    double ends_at_ = std::numeric_limits<double>::infinity();
};

}  // namespace ssao::viewer
