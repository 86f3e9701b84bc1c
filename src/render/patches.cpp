#include "render/patches.h"

#include <cmath>

#include "base/parallel.h"
#include "scene/staging/back_to_back.h"
#include "scene/staging/solids.h"
#include "scene/triangles.h"

namespace ssao {
namespace {

struct Backs {
    std::vector<bool> is_back_to_back;  // part after part, as in `solids`
    Solids solids;
};

Backs study_backs(const Stage& stage) {
    Backs backs;
    parallel_for(2, [&](std::size_t job) {
        if (job == 0) {
            backs.is_back_to_back = find_back_to_back(stage.scene);
        } else {
            backs.solids = find_solids(stage.scene);
        }
    });
    return backs;
}

}  // namespace

std::vector<Patch> upload_patches(const Stage& stage, const gl::Mesh& mesh) {
    const Backs backs = study_backs(stage);
    std::vector<Patch> patches;
    std::size_t part_start = 0;
    for (std::size_t part = 0; part < stage.scene.parts.size(); ++part) {
        const std::vector<std::uint32_t>& indices = stage.scene.parts[part].indices;
        std::vector<std::uint32_t> sorted;
        sorted.reserve(indices.size());
        const auto add_patch = [&](const Cluster& cluster, bool is_back_to_back, bool is_solid) {
            Patch patch{{part_start + sorted.size(), 0}, cluster.bounds, part, is_back_to_back};
            Bounds solids;
            for (std::size_t i = cluster.first; i < cluster.first + cluster.count; i += 3) {
                const std::size_t triangle = (part_start + i) / 3;
                const std::uint32_t solid = backs.solids.of_triangle[triangle];
                if (backs.is_back_to_back[triangle] != is_back_to_back) continue;
                if ((solid != Solids::kNone) != is_solid) continue;
                sorted.insert(sorted.end(), &indices[i], &indices[i] + 3);
                patch.run.count += 3;
                if (is_solid) solids.add(backs.solids.bounds[solid]);
            }
            if (is_solid) patch.solids = solids;
            if (patch.run.count > 0) patches.push_back(patch);
        };
        // Like patches lie side by side, so that their runs join up when they are drawn together.
        for (const bool is_solid : {false, true})
            for (const bool is_back_to_back : {false, true})
                for (const Cluster& cluster : stage.clusters[part])
                    add_patch(cluster, is_back_to_back, is_solid);
        mesh.write_indices(part_start, sorted);
        part_start += sorted.size();
    }
    return patches;
}

bool hides_its_backs(const Patch& patch, const Camera& camera) {
    return patch.solids && patch.solids->distance_to(camera.eye) > camera.near_reach();
}

bool has_large_triangles(const Patch& patch, const Camera& camera) {
    constexpr double kLeastPixels = 150.0;  // for each triangle, of the square on the patch's diagonal
    const double pixel = glm::distance(glm::dvec3(camera.eye), glm::dvec3(patch.bounds.center())) *
                         camera.uv_to_view().y / camera.size.y;
    const double triangles = static_cast<double>(patch.run.count) / 3.0;
    return patch.bounds.diagonal() > pixel * std::sqrt(kLeastPixels * triangles);
}

}  // namespace ssao
