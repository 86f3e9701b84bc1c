#pragma once

#include <functional>
#include <string>
#include <vector>

#include "study/frame/setup.h"
#include "viewer/state/history.h"
#include "viewer/state/shader_watch.h"

namespace ssao::viewer {

/// The setup that the window shows, and its history.
/// Changes go into a draft, and take effect all together or not at all.
class Document {
public:
    /// Returns the options that bear on the setup's picture. Throws an Error if a method does not compile.
    using Compile = std::function<std::vector<const Option*>(const Setup&)>;

    /// It has no scene until the first commit().
    Document(Settings settings, Progress progress, Compile compile);

    Settings& draft() { return draft_; }
    /// Loads what the draft newly names. If that throws or is cancelled, the draft goes back to the last good
    /// settings. Returns whether more than the camera or the size has changed.
    Task<bool> commit();

    const Setup& setup() const { return setup_; }
    const std::vector<const Option*>& options() const { return options_; }
    /// What the preset and the method start from.
    const Settings& defaults() const { return defaults_; }
    Setup without_ao() const;

    /// Makes one step to undo of all that was committed since the last call.
    void end_step();
    /// Returns false if there is no step that way.
    Task<bool> travel(Travel way);

    /// A shader that failed to compile is watched too, so that mending it is enough to bring it in.
    bool watches_shaders() const { return !watch_.empty(); }
    bool shader_changed() const { return watch_.changed_method().has_value(); }
    void reload_shader();
    /// Why the method's file is not what runs. Empty if it is.
    const std::string& shader_error() const { return shader_error_; }

private:
    Task<> apply_draft(bool reads_method);
    MethodPointer read_method(const std::string& name);

    Progress progress_;
    Compile compile_;
    Settings draft_;
    Setup setup_;
    Setup last_step_;  // keeps its scene loaded while the tour shows another
    std::vector<const Option*> options_;
    Settings defaults_;
    History history_;
    ShaderWatch watch_;
    std::string shader_error_;
};

/// Whether more than the camera, the size and the split line differs.
bool differs_beyond_framing(Settings a, const Settings& b);

}  // namespace ssao::viewer
