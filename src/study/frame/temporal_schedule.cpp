#include "study/frame/temporal_schedule.h"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <utility>

namespace ssao {
namespace {

constexpr int kNoiseFrames = 64;  // then the noise repeats, long after history has forgotten it

/// Whether the camera went too far for one frame of a move. Screen-space AO depends on the view, so what
/// was drawn from elsewhere would be stale even on the same surface.
bool is_jump(const Camera& from, const Camera& to, float radius) {
    // A target may be only a direction, a short way ahead. The radius then gives the scale.
    const float reach = std::max(glm::distance(to.eye, to.target), 8.0F * radius);
    const float turn = glm::dot(glm::normalize(from.target - from.eye), glm::normalize(to.target - to.eye));
    return glm::distance(from.eye, to.eye) > 0.15F * reach || turn < std::cos(glm::radians(20.0F)) ||
           std::abs(std::log(to.fov / from.fov)) > 0.2F;
}

}  // namespace

const TemporalStep& TemporalSchedule::advance(const Setup& setup, Sequence sequence, int antialias_frame) {
    const Settings& settings = setup.settings;
    if (!settings.occlusion.temporal) {
        subject_.reset();
        return step_ = {step_.number};
    }
    if (antialias_frame > 0) return step_;

    const Subject subject(setup.scene, setup.method, settings.geometry, settings.occlusion, settings.blur,
                          settings.size);
    const bool is_new = std::exchange(subject_, subject) != subject;
    const Camera before = std::exchange(camera_, setup.camera());

    if (sequence == Sequence::Still || is_new ||
        is_jump(before, camera_, static_cast<float>(setup.radius()))) {
        if (is_new || before != camera_ || !is_at_rest()) step_ = {step_.number + 1};
        moves_ = fade_left_ = 0;
    } else if (sequence == Sequence::Film || before != camera_) {
        moves_ = moves_ % kNoiseFrames + 1;
        fade_left_ = kFrames;
        step_ = {step_.number + 1, moves_ * settings.occlusion.accumulate, 1.0F - 1.0F / kFrames};
    } else if (fade_left_ > 0) {
        // Shares of 5/6, 4/5 ... 0 make an even fade. A mouse that rests for a frame loses little by it.
        const auto left = static_cast<float>(fade_left_--);
        step_ = {step_.number + 1, 0, 1.0F - 1.0F / left};
    }
    return step_;
}

}  // namespace ssao
