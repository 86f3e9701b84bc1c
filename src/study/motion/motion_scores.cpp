#include "study/motion/motion_scores.h"

#include <algorithm>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <utility>

#include "base/error.h"
#include "image/metrics.h"
#include "study/motion/film.h"

namespace ssao {
namespace {

/// Steps are shares of the radius and of the lens, so they suit any scene. Ending at the setup's camera lets
/// the still and the moving picture share one reference, and their errors be compared.
CameraMove drift_to(const Setup& setup, int frames) {
    const Pose end = pose_of(setup);
    const glm::dmat3 axes = setup.camera().to_world();
    const double steps = frames - 1;
    const glm::dvec3 shift = steps * setup.radius() * (axes * glm::dvec3(1.0 / 32.0, 0.0, -1.0 / 16.0));
    const double turn = steps * glm::radians(end.fov) / 180.0;
    const glm::dvec3 sight = glm::distance(end.eye, end.target) * (axes * glm::dvec3(-turn, 0.0, -1.0));
    return {MoveKind::Line, {{end.eye + shift, end.eye + shift + sight, end.fov}, end}};
}

AoFrame draw_ao_frame(Studio& studio, const Setup& setup, Sequence sequence) {
    Renderer& renderer = studio.renderer();
    renderer.draw_antialias_frame(setup, 0, sequence);
    const FloatImage values = renderer.read_values();
    AoFrame frame{setup.camera(), GreyImage(values.size), renderer.read_ao()};
    std::transform(values.pixels.begin(), values.pixels.end(), frame.depth.pixels.begin(),
                   [](const glm::vec4& depth) { return depth.x; });
    return frame;
}

}  // namespace

MotionScores mean_motion_scores(std::span<const MotionScores> scores) {
    const double share = 1.0 / static_cast<double>(scores.size());
    MotionScores mean{0.0, 0.0};
    for (const MotionScores& one : scores) {
        mean.flicker += share * one.flicker;
        mean.rmse = mean.rmse && one.rmse ? std::optional(*mean.rmse + share * *one.rmse) : std::nullopt;
    }
    return mean;
}

Task<MotionScores> score_motion(Studio& studio, const Setup& setup, const MotionTrial& trial,
                                const ReferenceSource& reference_of) {
    Setup scored = setup;
    scored.settings.view = View::Depth;  // the AO is drawn whatever the view, so one draw gives both
    scored.settings.antialias = 1;
    scored.settings.lighting.use_reference = false;
    scored.settings.comparison = Comparison::Off;
    const CameraMove move =
        trial.destination.is_given() ? plan_move(scored, trial.destination) : drift_to(scored, trial.frames);

    Flicker flicker;
    AoFrame last;
    const FrameTaker take = [&](int frame, const Setup& posed, Sequence sequence) {
        AoFrame drawn = draw_ao_frame(studio, posed, sequence);
        if (frame > 0) flicker.add(last, drawn);
        last = std::move(drawn);
        return Task<>();
    };
    co_await film(studio, scored, move, trial.frames, take);
    if (flicker.pixels() == 0)
        throw Error("--motion: no surface shows in two frames running, so there is no flicker to measure");

    MotionScores scores{flicker.value()};
    if (trial.destination.is_given()) scored.settings.camera = camera_at(move.poses.back());
    if (scored.settings.reference_rays > 0) scores.rmse = rmse(last.ao, *co_await reference_of(scored));
    co_return scores;
}

}  // namespace ssao
