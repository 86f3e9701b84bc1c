#include "reference/background_trace.h"

#include <algorithm>
#include <utility>

#include "base/error.h"

namespace ssao {

void BackgroundTrace::start(TraceJob job) {
    is_stopping_ = false;
    share_done_ = 0.0;
    newest_ = {};
    worker_ = std::async(std::launch::async, &BackgroundTrace::trace, this, std::move(job));
}

Traced BackgroundTrace::poll(std::chrono::milliseconds patience) {
    if (!is_busy()) return {};
    const bool has_ended = worker_.wait_for(patience) == std::future_status::ready;
    std::unique_lock lock(mutex_);
    Traced best = has_ended ? std::exchange(newest_, {}) : newest_;
    lock.unlock();
    try {
        if (has_ended) worker_.get();
    } catch (const Cancelled&) {
        return {};
    }
    if (is_stopping_) best = {};
    return best;
}

void BackgroundTrace::trace(TraceJob job) {
    ReferenceTracer tracer(job.scene(), std::move(job.points), job.radius, job.with_bent_normals);
    while (tracer.rays() < job.rays) {
        // Doubling shows a rough picture at once, and each later one has visibly less noise.
        const int from = tracer.rays();
        const int to = std::min(std::max(2 * from, 2), job.rays);
        tracer
            .trace_to(to,
                      [&](std::string_view /*task*/, double done) {
                          if (is_stopping_) throw Cancelled();
                          share_done_ = (from + done * (to - from)) / job.rays;
                      })
            .finish();
        Traced traced{.image = std::make_shared<GreyImage>(tracer.image()), .rays = to};
        if (job.with_bent_normals) traced.bent_normals = std::make_shared<FloatImage>(tracer.bent_normals());
        const std::lock_guard lock(mutex_);
        newest_ = std::move(traced);
    }
}

}  // namespace ssao
