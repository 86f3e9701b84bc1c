#pragma once

#include <memory>

#include "base/files.h"
#include "base/task.h"
#include "reference/lazy_ray_scene.h"
#include "render/gpu_scene.h"
#include "scene/camera.h"
#include "settings/methods/method.h"
#include "settings/settings.h"

namespace ssao {

/// Makes a picture show a part of a larger one, as a sharp inset does.
struct Crop {
    glm::ivec2 whole_size{1};
    glm::ivec2 corner{0};  // from the top left
};

/// All that decides a picture: settings, with the scene and the method that they name. Copies share those
/// two.
struct Setup {
    Settings settings;
    MethodPointer method;
    std::shared_ptr<const GpuScene> scene;
    std::shared_ptr<const LazyRayScene> rays;  // needs no OpenGL, so another thread may hold it
    std::optional<Crop> crop;

    /// Opens the scene that the settings name. The file is read on another thread.
    Task<> load_scene(const Progress& progress);
    void use_stage(const StagePointer& stage, const Progress& progress = ignore_progress);

    const Stage& stage() const { return scene->stage(); }
    /// The triangles that the picture shows, for tracing.
    std::shared_ptr<const RayScene> ray_scene() const {
        return rays->get(settings.geometry.surface != Surface::Bare);
    }

    // What each "auto" comes to for this scene.
    Camera camera() const;  // throws a UsageError if eye and target are one point
    double fov() const;
    double radius() const;  // that of the reference; the method's is times radius-scale
    double bias() const;
    double exposure() const;
    int antialias() const;
    /// The depths that the depth view shows as black and as white. The first is less, and above 0 on a log
    /// scale.
    glm::vec2 depth_range() const;

    /// The settings with camera, radius, exposure and anti-aliasing written out. They give the same picture.
    Settings resolved() const;
    /// What a picture saved in `folder` carries: the resolved settings as JSON, and which of them were auto.
    std::string saved_settings(const fs::path& folder) const;

    /// Side A of a comparison: what was pinned, or else this without AO. It shares this setup's scene,
    /// camera, size and paint.
    Setup side_a() const;
    Setup without_ao() const;
};

}  // namespace ssao
