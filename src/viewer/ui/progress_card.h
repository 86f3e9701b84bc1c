#pragma once

#include <string>

#include "image/image.h"

namespace ssao::viewer {

/// What the running job is doing, with a bar and a button to cancel it.
class ProgressCard {
public:
    void report(std::string_view step, double done) {
        step_ = step;
        done_ = done;
    }
    /// Returns where the button is.
    Rect draw() const;

private:
    std::string step_;
    double done_ = 0.0;
};

}  // namespace ssao::viewer
