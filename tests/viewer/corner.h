#pragma once

#include <gmock/gmock.h>

#include <chrono>
#include <functional>
#include <thread>

#include "support/files.h"
#include "support/opengl.h"
#include "viewer/state/canvas.h"

namespace ssao::viewer {

using test::error_of;
using testing::ElementsAre;
using testing::HasSubstr;

/// A wall standing on a floor, large enough to fill the picture.
constexpr std::string_view kCornerModel =
    "v -9 0 0\nv 9 0 0\nv 9 0 9\nv -9 0 9\nv 9 9 0\nv -9 9 0\nf 1 4 3 2\nf 1 2 5 6\n";

/// A user's method that gives this occlusion everywhere.
inline std::string level_shader(std::string_view level) {
    return fmt::format("// The same everywhere.\nfloat occlusion(Pixel pixel) {{ return {}; }}\n", level);
}

/// Polls until the condition holds. It gives up only so that a failing test ends.
inline bool eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(60);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
    return true;
}

/// A document on the corner, with OpenGL but no window.
class CornerDocument : public test::OpenGlTest {
protected:
    CornerDocument() { document_.commit().finish(); }

    Settings corner_settings() const {
        Settings settings;
        settings.scene.path = utf8(folder_.write("corner.obj", kCornerModel));
        settings.scene.floor = false;
        settings.camera = {glm::dvec3(0.0, 1.0, 2.0), glm::dvec3(0.0, 0.3, 0.0)};
        settings.occlusion.radius = 0.6;
        settings.size = {48, 32};
        settings.reference_rays = 16;
        return settings;
    }

    Settings& draft() { return document_.draft(); }
    const ssao::Setup& setup() const { return document_.setup(); }

    test::TemporaryFolder folder_;
    Canvas canvas_;
    bool cancels_ = false;
    Document document_{corner_settings(),
                       [this](std::string_view /*task*/, double /*done*/) {
                           if (cancels_) throw Cancelled();
                       },
                       [this](const ssao::Setup& setup) { return canvas_.compile(setup); }};
};

}  // namespace ssao::viewer
