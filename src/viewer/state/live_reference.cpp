#include "viewer/state/live_reference.h"

#include <utility>

namespace ssao::viewer {

void LiveReference::follow(const Setup& setup, bool with_bent_normals, Renderer& renderer, bool may_start) {
    const ReferenceKey key(setup);
    if (key_ != key || target_rays_ != setup.settings.reference_rays ||
        (with_bent_normals && !has_bent_normals_)) {
        forget();
        key_ = key;
        target_rays_ = setup.settings.reference_rays;
        has_bent_normals_ = with_bent_normals;
    }
    collect();
    if (is_busy() || is_finished() || !may_start || target_rays_ == 0) return;

    // Not the setup itself, whose meshes must be freed on the thread that has OpenGL.
    const auto scene = [rays = setup.rays, surface = key.surface] {
        return rays->get(surface != Surface::Bare);
    };
    trace_.start({scene, renderer.surface_points(setup), key.radius, target_rays_, has_bent_normals_});
}

void LiveReference::release_other_scene(const Setup& setup) {
    if (key_ && key_->scene != setup.scene) forget();
    collect();
}

Task<> LiveReference::hand_to(Studio& studio, const Setup& setup) {
    if (key_ != ReferenceKey(setup) || target_rays_ != setup.settings.reference_rays) co_return;
    while (is_busy() && !trace_.is_stopping()) {
        co_await checkpoint(studio.progress(), "Tracing the reference", share_done());
        collect(std::chrono::milliseconds(50));
    }
    if (is_finished()) studio.adopt_reference(setup, shown_.image, shown_.bent_normals);
}

void LiveReference::collect(std::chrono::milliseconds patience) {
    Traced newest = trace_.poll(patience);
    if (newest.rays > shown_.rays) shown_ = std::move(newest);
}

void LiveReference::forget() {
    stop();
    key_.reset();
    shown_ = {};
}

}  // namespace ssao::viewer
