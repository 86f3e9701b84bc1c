#pragma once

#include <optional>
#include <span>

#include "study/studio.h"
#include "viewer/platform/key_press.h"
#include "viewer/state/canvas.h"
#include "viewer/state/draft.h"

namespace ssao::viewer {

struct ToolLabel {
    const char* name;     // on its button
    const char* help;     // the button's tooltip
    char key;             // a capital letter
    const char* summary;  // in the list of keys
};

/// How much of the panel a tool's section takes.
enum class PanelUse {
    Section,  // under the tools' buttons
    Wide,     // under the five sliders, in a wider panel
    Whole,    // all of a wider panel
};

/// A way of working with the picture. One is in hand at a time, and only that one is called.
/// Points are in pixels from the top left of the window.
class Tool {
public:
    Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;
    virtual ~Tool() = default;

    virtual ToolLabel label() const = 0;

    // Within a frame of the interface. These start no work, and may run many times for one picture.

    /// In the panel.
    virtual void draw_section(const Draft& /*draft*/) {}
    /// Over the picture. `left` is where the room beside the panel begins.
    virtual void draw_overlay(const Draft& /*draft*/, const Canvas& /*canvas*/, float /*left*/) {}
    /// Returns whether it took the key, which is then no shortcut.
    virtual bool press(const Draft& /*draft*/, KeyPress /*key*/) { return false; }
    /// The left button, while takes_drags(). `has_ended` comes once.
    virtual void drag(const Canvas& /*canvas*/, glm::vec2 /*from*/, glm::vec2 /*to*/, bool /*has_ended*/) {}

    // Between frames. These may draw, read back and throw, and their edits take effect at once.

    virtual void pick_up(const Draft& /*draft*/) {}
    /// Also before a file is opened. It must let go of any scene that it holds.
    virtual void put_down(const Draft& /*draft*/) {}
    /// While takes_clicks(). The canvas is up to date, at full size.
    virtual void click(const Draft& /*draft*/, Canvas& /*canvas*/, glm::vec2 /*point*/) {}
    /// Once before each picture, while is_playing().
    virtual void advance(const Draft& /*draft*/) {}
    /// After each new picture, once the camera is at rest.
    virtual void follow(const Draft& /*draft*/, Canvas& /*canvas*/) {}
    /// May write a file of its own beside the screenshot of `setup` that `saved` names, and adds it there.
    virtual Task<> save_beside(std::vector<fs::path>& /*saved*/, Studio& /*studio*/, const Setup& /*setup*/) {
        return {};
    }

    virtual bool takes_clicks() const { return false; }
    virtual bool takes_drags() const { return false; }
    virtual PanelUse panel_use() const { return PanelUse::Section; }
    /// It reads the buffers, so the picture must not be anti-aliased.
    virtual bool reads_pixels() const { return false; }
    /// Keeps pictures coming, and counts as a moving camera.
    virtual bool is_playing() const { return false; }
    /// It will put back what it changes, so none of that is a step to undo.
    virtual bool borrows_settings() const { return false; }
    /// What to call sides A and B, if not by their settings.
    virtual std::span<const std::string_view> side_labels() const { return {}; }
    /// A point in world space for the camera to orbit.
    virtual std::optional<glm::vec3> pivot() const { return std::nullopt; }
};

}  // namespace ssao::viewer
