#pragma once

#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <optional>

namespace ssao::viewer {

/// Tells which presses of a button are the second of a double click.
class DoubleClick {
public:
    /// `at` is in pixels and `time` in seconds.
    bool press(glm::vec2 at, double time) {
        const bool is_second =
            first_time_ && time - *first_time_ < kSeconds && glm::distance(at, first_at_) < kPixels;
        first_time_ = is_second ? std::nullopt : std::optional(time);
        first_at_ = at;
        return is_second;
    }

private:
    static constexpr double kSeconds = 0.5;
    static constexpr float kPixels = 6.0F;

    std::optional<double> first_time_;
    glm::vec2 first_at_{0.0F};
};

}  // namespace ssao::viewer
