#include "reference/tracer.h"

#include <algorithm>
#include <numbers>
#include <thread>

#include "base/parallel.h"
#include "base/random.h"
#include "image/metrics.h"
#include "reference/basis.h"

namespace ssao {
namespace {

constexpr float kRayOffset = 0.001F;  // of the radius, off the triangle's plane

// A slice takes about a tenth of a second, and has enough batches for all cores to finish together.
constexpr std::size_t kRaysPerBatch = 4096;
constexpr std::size_t kBatchesPerCore = 64;

/// The first two dimensions of Sobol's sequence, as 32-bit fractions. Any first 2^n points are stratified.
glm::uvec2 sobol(std::uint32_t index) {
    glm::uvec2 point(0);
    for (glm::uvec2 step(1U << 31); index != 0; index >>= 1, step = {step.x >> 1, step.y ^ (step.y >> 1)})
        if ((index & 1) != 0) point ^= step;
    return point;
}

/// A uniform point on the disc, lifted to the hemisphere, is cosine-weighted.
glm::vec3 cosine_direction(glm::uvec2 fractions) {
    const glm::vec2 u = glm::vec2(fractions >> 8U) * 0x1p-24F;
    const float angle = 2.0F * std::numbers::pi_v<float> * u.y;
    return {std::sqrt(u.x) * std::cos(angle), std::sqrt(u.x) * std::sin(angle), std::sqrt(1.0F - u.x)};
}

bool shows_surface(const SurfacePoint& point) { return glm::dot(point.normal, point.normal) > 0.5F; }

}  // namespace

ReferenceTracer::ReferenceTracer(std::shared_ptr<const RayScene> scene, Image<SurfacePoint> points,
                                 float radius, bool with_bent_normals)
    : scene_(std::move(scene)),
      points_(std::move(points)),
      radius_(radius),
      blocked_(points_.size),
      open_sums_(with_bent_normals ? points_.pixels.size() : 0, glm::vec3(0.0F)) {}

void ReferenceTracer::trace_pixel(std::size_t pixel, std::span<const glm::uvec2> sequence) {
    const SurfacePoint& point = points_.pixels[pixel];
    if (!shows_surface(point)) return;
    const glm::mat3 basis = basis_about(point.normal);
    const glm::vec3 origin = point.position + kRayOffset * radius_ * point.face_normal;
    // Flipping the same bits of every point keeps the strata, and gives each pixel its own rays.
    const auto seed = static_cast<std::uint32_t>(2 * pixel + 1);
    const glm::uvec2 flips(scramble(seed), scramble(seed + 1));
    for (const glm::uvec2 fractions : sequence) {
        const glm::vec3 direction = basis * cosine_direction(fractions ^ flips);
        if (scene_->blocked({origin, direction, radius_})) {
            ++blocked_.pixels[pixel];
        } else if (!open_sums_.empty()) {
            open_sums_[pixel] += direction;
        }
    }
}

Task<> ReferenceTracer::trace_to(int rays, Progress progress) {
    if (rays <= rays_) co_return;
    std::vector<glm::uvec2> sequence;
    for (int i = rays_; i < rays; ++i) sequence.push_back(sobol(i));

    const std::size_t count = points_.pixels.size();
    const std::size_t batch = std::max<std::size_t>(kRaysPerBatch / sequence.size(), 1);  // in pixels
    const std::size_t batches = kBatchesPerCore * std::max(std::thread::hardware_concurrency(), 1U);
    for (std::size_t first = 0; first < count; first += batches * batch) {
        co_await checkpoint(progress, "Tracing the reference",
                            static_cast<double>(first) / static_cast<double>(count));
        parallel_for(batches, [&](std::size_t i) {
            const std::size_t from = first + i * batch;
            for (std::size_t pixel = from; pixel < std::min(from + batch, count); ++pixel)
                trace_pixel(pixel, sequence);
        });
    }
    rays_ = rays;
}

GreyImage ReferenceTracer::image() const {
    GreyImage image(points_.size, kBackground);
    for (std::size_t i = 0; i < image.pixels.size(); ++i)
        if (shows_surface(points_.pixels[i]))
            image.pixels[i] =
                1.0F - static_cast<float>(blocked_.pixels[i]) / static_cast<float>(std::max(rays_, 1));
    return image;
}

FloatImage ReferenceTracer::bent_normals() const {
    const GreyImage ao = image();
    FloatImage normals(points_.size, glm::vec4(0.0F));
    for (std::size_t i = 0; i < open_sums_.size(); ++i)
        if (shows_surface(points_.pixels[i]))
            normals.pixels[i] = {glm::normalize(open_sums_[i] + 1e-3F * points_.pixels[i].normal),
                                 ao.pixels[i]};
    return normals;
}

}  // namespace ssao
