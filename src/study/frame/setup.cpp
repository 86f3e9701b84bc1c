#include "study/frame/setup.h"

#include <array>
#include "base/background.h"

#include "base/error.h"
#include "import/open_stage.h"
#include "scene/staging/framing.h"
#include "settings/files/settings_file.h"

namespace ssao {

Task<> Setup::load_scene(const Progress& progress) {
    const SceneSettings& named = settings.scene;
    StageOptions options{.floor = named.floor,
                         .z_up = named.up == UpAxis::Z,
                         .is_plain = named.staging == Staging::Plain,
                         .has_version_2_light = named.staging == Staging::Studio};
    if (named.viewpoint != Standpoint::Auto) options.inside = named.viewpoint == Standpoint::Inside;
    StagePointer opened;
    const auto open = [&](const Progress& report) { opened = open_stage(named.path, options, report); };
    Task<> reading = in_background(open, progress);
    co_await reading;
    co_await checkpoint(progress, "Uploading the scene", 1.0);
    use_stage(opened, progress);
}

void Setup::use_stage(const StagePointer& stage, const Progress& progress) {
    scene = std::make_shared<GpuScene>(stage, progress);
    rays = std::make_shared<LazyRayScene>(stage);
}

double Setup::fov() const { return settings.camera.fov.value_or(stage().fov); }

Camera Setup::camera() const {
    const Settings& s = settings;
    const glm::dvec3 origin = stage().scene.origin;
    const auto lens = static_cast<float>(fov());
    const glm::ivec2 size = crop ? crop->whole_size : s.size;
    const Viewpoint home =
        home_viewpoint(stage(), lens, static_cast<float>(size.x) / static_cast<float>(size.y));
    const glm::vec3 eye = s.camera.eye ? glm::vec3(*s.camera.eye - origin) : home.eye;
    const glm::vec3 target = s.camera.target ? glm::vec3(*s.camera.target - origin) : home.target;
    if (eye == target) throw UsageError("eye and target are the same point, so the camera has no direction");
    const Camera whole{eye, target, stage().up, lens, near_plane_for(stage().bounds, eye, target), size};
    return crop ? whole.cropped(crop->corner, s.size) : whole;
}

double Setup::radius() const { return settings.occlusion.radius.value_or(stage().radius); }

double Setup::bias() const {
    return settings.occlusion.bias.value_or(settings.occlusion.bias_ratio * radius());
}

double Setup::exposure() const {
    const LightingSettings& lighting = settings.lighting;
    const bool was_auto = lighting.exposure_may_be_auto && lighting.exposure == stage().exposure;
    if (lighting.exposure && !was_auto) return *lighting.exposure;
    if (settings.geometry.surface == Surface::Textured) return stage().exposure;
    // By Staging. The default keeps most of the clay under the tone curve's knee, where form shows.
    constexpr std::array kClayExposures = {0.7, 0.78, 1.0};
    return kClayExposures.at(static_cast<std::size_t>(settings.scene.staging));
}

int Setup::antialias() const { return settings.antialias.value_or(automatic_antialias(settings.view)); }

glm::vec2 Setup::depth_range() const {
    const RangeSettings& range = settings.range;
    const bool is_log = range.depth_scale == DepthScale::Log;
    const Bounds& bounds = is_log ? stage().model_bounds : stage().bounds;  // the second takes in the floor
    const glm::mat4 view = camera().view();
    Bounds in_view;
    for (int i = 0; i < 8; ++i) in_view.add(view * glm::vec4(bounds.corner(i), 1.0F));
    double nearest = std::max(-in_view.max.z, 0.0F);
    double farthest = std::max<double>(-in_view.min.z, nearest + 0.01 * bounds.diagonal());

    farthest = range.depth_max.value_or(farthest);
    // From inside, the bounds begin at the eye, but little is ever nearer than the AO radius.
    if (is_log) nearest = std::max(nearest, std::min(1.2 * stage().radius, farthest / 8.0));
    if (nearest >= farthest) nearest = farthest / 2.0;
    nearest = std::max(range.depth_min.value_or(nearest), is_log ? 1e-4 * farthest : 0.0);
    return {nearest, std::max(farthest, 1.001 * nearest)};
}

Settings Setup::resolved() const {
    Settings result = settings;
    const Camera view = camera();
    if (!result.camera.eye) result.camera.eye = stage().scene.origin + glm::dvec3(view.eye);
    if (!result.camera.target) result.camera.target = stage().scene.origin + glm::dvec3(view.target);
    result.camera.fov = fov();
    result.occlusion.radius = radius();
    result.lighting.exposure = exposure();
    result.lighting.exposure_may_be_auto = false;
    result.antialias = antialias();
    return result;
}

std::string Setup::saved_settings(const fs::path& folder) const {
    return write_resolved_settings(resolved(), settings, *method, folder);
}

Setup Setup::without_ao() const {
    Setup without = *this;
    without.method = load_method("none");
    without.settings.occlusion.method = "none";
    without.settings.lighting.use_reference = false;
    without.settings.comparison = Comparison::Off;
    without.settings.pinned = nullptr;
    return without;
}

Setup Setup::side_a() const {
    if (!settings.pinned) return without_ao();
    Setup side{settings.pinned->settings, settings.pinned->method, scene, rays};
    Settings& a = side.settings;
    a.scene = settings.scene;
    a.camera = settings.camera;
    a.size = settings.size;
    a.paint = settings.paint;
    a.range = settings.range;
    a.antialias = antialias();
    a.reference_rays = settings.reference_rays;
    a.bookmarks = settings.bookmarks;
    a.screenshot_dir = settings.screenshot_dir;
    a.split = settings.split;
    a.comparison = Comparison::Off;
    return side;
}

}  // namespace ssao
