#pragma once

#include <memory>
#include <span>

#include "base/task.h"
#include "image/image.h"
#include "reference/ray_scene.h"

namespace ssao {

/// What the rasteriser shows at a pixel, in world space. Both normals are on the visible side.
struct SurfacePoint {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};  // zero for the background
    glm::vec3 face_normal{0.0F};
};

/// True AO: the cosine-weighted share of the hemisphere in which a ray hits nothing within the radius.
/// It needs no OpenGL, so it can run on another thread.
class ReferenceTracer {
public:
    ReferenceTracer(std::shared_ptr<const RayScene> scene, Image<SurfacePoint> points, float radius,
                    bool with_bent_normals = false);

    /// Adds rays, on all cores, until each pixel has `rays`. The result does not depend on the steps taken
    /// to get there. If the task is cancelled, the tracer is spent.
    Task<> trace_to(int rays, Progress progress);

    int rays() const { return rays_; }
    /// kBackground where there is no surface.
    GreyImage image() const;
    /// The mean of the open rays' directions at unit length, in world space, or the normal where none is
    /// open. w is the AO, and all is zero where there is no surface. The tracer must have been asked for
    /// them.
    FloatImage bent_normals() const;

private:
    void trace_pixel(std::size_t pixel, std::span<const glm::uvec2> sequence);

    std::shared_ptr<const RayScene> scene_;
    Image<SurfacePoint> points_;
    float radius_;
    Image<int> blocked_;
    std::vector<glm::vec3> open_sums_;  // empty without bent normals
    int rays_ = 0;
};

}  // namespace ssao
