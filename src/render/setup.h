#pragma once

#include <memory>

#include "render/gpu_scene.h"
#include "scene/camera.h"
#include "settings/method.h"
#include "settings/settings.h"

namespace ssao {

/// All that decides a picture: settings, with the scene and the method that they name.
struct Setup {
    std::shared_ptr<const GpuScene> scene;
    MethodPointer method;
    Settings settings;

    const Stage& stage() const { return scene->stage(); }

    // What each "auto" comes to for this scene.
    Camera camera() const;  // throws a UsageError if eye and target are one point
    double radius() const;  // that of the reference; the method's is times radius-scale
    double bias() const;
    double exposure() const;
    int antialias() const;

    /// The settings with camera, radius, exposure and anti-aliasing written out. They give the same picture.
    Settings resolved() const;
};

/// The settings that side A of a comparison is drawn with: the pinned ones, or else these without AO, in the
/// scene, camera, size and paint of `settings`.
Settings side_a_of(const Settings& settings);

}  // namespace ssao
