#pragma once

#include <optional>
#include <string>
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

/// The names of numbered frames.
struct FrameNames {
    fs::path folder;
    std::string before;
    int digits = 1;
    std::string after;

    fs::path of(int frame) const;
};

/// Reads the place for the number as printf and ffmpeg have it: %04d, or %d for no padding. Nothing if the
/// file's name has no such place, and a UsageError if it has two.
std::optional<FrameNames> frame_names_in(const fs::path& pattern);

}  // namespace ssao
