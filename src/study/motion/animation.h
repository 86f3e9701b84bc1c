#pragma once

#include "base/files.h"
#include "study/motion/camera_move.h"
#include "study/studio.h"

namespace ssao {

struct AnimationOptions {
    static constexpr int kMostFrames = 10000;

    int frames = 120;
    // These two are for a WebP.
    double frames_per_second = 30.0;
    int quality = 90;
};

/// Throws now what saving to `path` would throw later, so that no scene is loaded in vain.
void check_animation_path(const fs::path& path, const Settings& settings);

/// `path` is a .webp, or a .png or .pfm with a place for the frame's number. Each frame goes to disk as it is
/// drawn, but nothing appears under its own name until all are there.
Task<> save_animation(Studio& studio, const Setup& setup, const CameraMove& move, const fs::path& path,
                      const AnimationOptions& options);

}  // namespace ssao
