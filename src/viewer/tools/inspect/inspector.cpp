#include "viewer/tools/inspect/inspector.h"

#include <algorithm>

#include "study/explain/telling_pixel.h"

namespace ssao::viewer {
namespace {

bool sum_alike(const Setup& a, const Setup& b) {
    return a.method == b.method && a.settings.occlusion == b.settings.occlusion &&
           a.settings.geometry == b.settings.geometry && a.settings.blur == b.settings.blur &&
           a.settings.reference_rays == b.settings.reference_rays;
}

std::shared_ptr<const Pick> with_cut(Pick pick, std::optional<float> degrees) {
    pick.section = cut_through(pick.inspection, pick.setup, degrees);
    pick.sum = pixel_sum(pick.inspection, pick.section, pick.setup);
    return std::make_shared<Pick>(std::move(pick));
}

std::shared_ptr<const Pick> pick_in(Pane& pane, glm::vec2 point, std::optional<float> cut = {}) {
    const glm::vec2 size = pane.setup.settings.size;
    if (point.x < 0.0F || point.y < 0.0F || point.x >= size.x || point.y >= size.y) return nullptr;
    std::optional<Inspection> inspection = pane.renderer.inspect(point);
    if (!inspection) return nullptr;
    return with_cut({&pane, pane.setup, pane.renderer.converged(), std::move(*inspection)}, cut);
}

}  // namespace

void Inspector::pick(Canvas& canvas, glm::vec2 point) {
    const Strip* strip = canvas.strip_at(point.x);
    if (strip == nullptr) return;
    if (auto pick = pick_in(canvas.pane_of(*strip), strip->to_picture(point))) picked_ = std::move(pick);
}

void Inspector::pick_telling(Canvas& canvas) {
    // From the right, where side B is.
    for (auto strip = canvas.strips().rbegin(); strip != canvas.strips().rend(); ++strip) {
        Pane& pane = canvas.pane_of(*strip);
        const glm::ivec2 first = glm::max(strip->to_picture({strip->left, 0}), 0.0F);
        const glm::ivec2 end = glm::min(glm::ivec2(strip->to_picture({strip->right, canvas.size().y})),
                                        pane.setup.settings.size);
        if (end.x <= first.x || end.y <= first.y) continue;
        if (const std::optional<glm::ivec2> pixel =
                telling_pixel(pane.renderer, pane.setup, {first, end - first})) {
            picked_ = pick_in(pane, *pixel);
            return;
        }
    }
}

void Inspector::follow_settings(Canvas& canvas) {
    if (picked_ && picked_->setup.scene != picked_->pane->setup.scene) picked_.reset();
    const auto shows_pick = [&](const Strip& strip) { return strip.pane == picked_->pane; };
    if (!picked_ || std::none_of(canvas.strips().begin(), canvas.strips().end(), shows_pick)) return;
    const Pick& old = *picked_;
    const Setup& setup = old.pane->setup;
    const Camera camera = setup.camera();
    const bool is_in_place = camera == old.inspection.camera;
    const bool has_converged = is_in_place && !old.is_converged && old.pane->renderer.converged();
    if (sum_alike(setup, old.setup) && !has_converged) return;

    // A cut that turned with each move of a slider would hide what the slider does.
    const bool keeps_cut = is_in_place && setup.method == old.setup.method;
    const glm::vec3 position = old.inspection.pixel_position;
    const std::optional<glm::vec2> point = camera.to_picture(position);
    auto again = point ? pick_in(*old.pane, *point,
                                 keeps_cut ? std::optional(old.section.plane.degrees) : std::nullopt)
                       : nullptr;
    const float tolerance = 0.02F * glm::distance(camera.eye, position);
    if (again && glm::distance(again->inspection.pixel_position, position) > tolerance) again.reset();
    picked_ = std::move(again);
}

void Inspector::turn_cut(float degrees) {
    if (picked_) picked_ = with_cut(*picked_, degrees);
}

}  // namespace ssao::viewer
