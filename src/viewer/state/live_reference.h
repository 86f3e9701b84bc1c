#pragma once

#include <optional>

#include "reference/background_trace.h"
#include "study/studio.h"

namespace ssao::viewer {

/// The ray-traced reference for one picture, traced anew in the background whenever that picture changes.
class LiveReference {
public:
    /// Drops what does not fit the setup. Starting takes a draw with `renderer`, so it can be put off.
    void follow(const Setup& setup, bool with_bent_normals, Renderer& renderer, bool may_start);
    /// Keeps the image so far, in case it is needed again.
    void stop() { trace_.stop(); }

    /// Lets go of all that is of a scene other than the setup's. Its thread does so once it has stopped.
    void release_other_scene(const Setup& setup);
    bool is_busy() const { return trace_.is_busy(); }

    /// Its image is null until the first rays are in.
    const Traced& traced() const { return shown_; }
    bool is_finished() const { return shown_.image && shown_.rays == target_rays_; }
    /// From 0 to 1.
    double share_done() const { return is_finished() ? 1.0 : trace_.share_done(); }

    /// Waits for the rays under way, and gives the result to `studio` so that it need not trace them again.
    Task<> hand_to(Studio& studio, const Setup& setup);

private:
    void collect(std::chrono::milliseconds patience = {});
    void forget();

    std::optional<ReferenceKey> key_;
    int target_rays_ = 0;
    bool has_bent_normals_ = false;
    Traced shown_;
    BackgroundTrace trace_;
};

}  // namespace ssao::viewer
