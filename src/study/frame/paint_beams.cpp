#include "study/frame/paint_beams.h"

#include <algorithm>

#include "base/parallel.h"
#include "reference/basis.h"

namespace ssao {
namespace {

constexpr int kAtlasColumns = 64;

/// The shot's line in world space, as far as the scene goes.
Ray axis_of(const PaintShot& shot, const Stage& stage) {
    Ray axis{shot.origin - stage.scene.origin, glm::normalize(shot.direction)};
    for (int i = 0; i < 8; ++i)
        axis.length =
            std::max(axis.length, 1.01F * glm::dot(stage.bounds.corner(i) - axis.origin, axis.direction));
    return axis;
}

glm::ivec2 atlas_tile(std::size_t shot) { return {shot % kAtlasColumns, shot / kAtlasColumns}; }

GreyImage atlas_of(const std::vector<Reach>& reaches) {
    GreyImage atlas(Reach::kCells * glm::ivec2(kAtlasColumns, atlas_tile(reaches.size() - 1).y + 1));
    for (std::size_t i = 0; i < reaches.size(); ++i) {
        const glm::ivec2 corner = Reach::kCells * atlas_tile(i);
        for (int row = 0; row < Reach::kCells; ++row)
            std::copy_n(&reaches[i].distances[static_cast<std::size_t>(row) * Reach::kCells], Reach::kCells,
                        &atlas.at(corner.x, corner.y + row));
    }
    return atlas;
}

}  // namespace

void BeamTracer::trace_new_shots(const Setup& setup) {
    const std::vector<PaintShot>& shots = setup.settings.paint.shots;
    const std::shared_ptr<const RayScene> rays = setup.ray_scene();
    if (traced_scene_.lock() != rays) traced_shots_.clear();
    traced_scene_ = rays;

    const auto first_new =
        std::mismatch(shots.begin(), shots.end(), traced_shots_.begin(), traced_shots_.end()).first;
    const auto known = static_cast<std::size_t>(first_new - shots.begin());
    reaches_.resize(shots.size());
    parallel_for(shots.size() - known, [&](std::size_t i) {
        const PaintShot& shot = shots[known + i];
        reaches_[known + i] =
            trace_reach(*rays, axis_of(shot, setup.stage()), static_cast<float>(shot.radius));
    });
    traced_shots_ = shots;
}

Beams BeamTracer::beams_of(const Setup& setup) {
    const PaintSettings& settings = setup.settings.paint;
    Beams beams{.tile_size = Reach::kCells};
    if (!settings.through_walls) {
        trace_new_shots(setup);
        beams.reach_atlas = atlas_of(reaches_);
    }
    for (std::size_t i = settings.shots.size(); i-- > 0;) {
        const PaintShot& shot = settings.shots[i];
        const Ray axis = axis_of(shot, setup.stage());
        const std::vector<glm::vec2> whole = {{0.0F, axis.length}};
        for (const glm::vec2 span : settings.through_walls ? whole : reaches_[i].spans)
            beams.boxes.push_back({glm::vec4(axis.origin, shot.radius), axis.direction,
                                   basis_about(axis.direction)[0], shot.color,
                                   glm::vec4(span, atlas_tile(i))});
    }
    return beams;
}

}  // namespace ssao
