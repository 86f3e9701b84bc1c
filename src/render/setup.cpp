#include "render/setup.h"

#include "base/error.h"

namespace ssao {

Camera Setup::camera() const {
    const Settings& s = settings;
    const glm::dvec3 origin = stage().scene.origin;
    const auto fov = static_cast<float>(s.camera.fov);
    const Viewpoint home =
        home_viewpoint(stage(), fov, static_cast<float>(s.size.x) / static_cast<float>(s.size.y));
    const glm::vec3 eye = s.camera.eye ? glm::vec3(*s.camera.eye - origin) : home.eye;
    const glm::vec3 target = s.camera.target ? glm::vec3(*s.camera.target - origin) : home.target;
    if (eye == target) throw UsageError("eye and target are the same point, so the camera has no direction");
    return {eye, target, stage().up, fov, near_plane_for(stage().bounds, eye, target), s.size};
}

double Setup::radius() const { return settings.occlusion.radius.value_or(stage().radius); }

double Setup::bias() const {
    return settings.occlusion.bias.value_or(settings.occlusion.bias_ratio * radius());
}

double Setup::exposure() const {
    return settings.lighting.exposure.value_or(
        settings.geometry.surface == Surface::Textured ? stage().exposure : 1.0);
}

int Setup::antialias() const {
    constexpr int kFinalViewFrames = 8;
    return settings.antialias.value_or(settings.view == View::Final ? kFinalViewFrames : 1);
}

Settings Setup::resolved() const {
    Settings result = settings;
    const Camera view = camera();
    if (!result.camera.eye) result.camera.eye = stage().scene.origin + glm::dvec3(view.eye);
    if (!result.camera.target) result.camera.target = stage().scene.origin + glm::dvec3(view.target);
    result.occlusion.radius = radius();
    result.lighting.exposure = exposure();
    result.antialias = antialias();
    if (settings.pinned) {
        Setup a{.scene = scene, .settings = *settings.pinned};
        a.settings.occlusion.radius = a.radius();
        a.settings.lighting.exposure = a.exposure();
        result.pinned = std::make_shared<Settings>(a.settings);
    }
    return result;
}

Settings side_a_of(const Settings& settings) {
    Settings a = settings.pinned ? *settings.pinned : settings;
    if (!settings.pinned) {
        a.occlusion.method = "none";
        a.lighting.use_reference = false;
    }
    a.scene = settings.scene;
    a.camera = settings.camera;
    a.size = settings.size;
    a.paint = settings.paint;
    a.antialias = settings.antialias;
    a.reference_rays = settings.reference_rays;
    a.bookmarks = settings.bookmarks;
    a.screenshot_dir = settings.screenshot_dir;
    a.split = settings.split;
    a.comparison = Comparison::Off;
    a.pinned = nullptr;
    return a;
}

}  // namespace ssao
