#include "gl/timer.h"

#include <glad/gl.h>

#include <chrono>

#include "base/error.h"
#include "base/process.h"
#include "gl/device.h"

namespace ssao::gl {
namespace {

bool queries_work = true;

}  // namespace

void give_up_on_queries() { queries_work = false; }

Clock best_clock() {
    if (!queries_work) return Clock::Wall;
    const std::string chosen = environment("SSAO_LAB_CLOCK");
    if (chosen == "queries") return Clock::Queries;
    if (chosen == "wall") return Clock::Wall;
    if (!chosen.empty()) throw Error("SSAO_LAB_CLOCK: '{}' is neither queries nor wall", chosen);
    GLint bits = 0;  // a driver may report a counter of 0 bits
    glGetQueryiv(GL_TIME_ELAPSED, GL_QUERY_COUNTER_BITS, &bits);
    return bits > 0 && !is_software_renderer() ? Clock::Queries : Clock::Wall;
}

void Timer::measure(Clock clock, bool add, const std::function<void()>& work) {
    if (clock == Clock::None) {
        work();
    } else if (clock == Clock::Wall || !queries_work) {
        pending_.clear();
        glFinish();
        const auto start = std::chrono::steady_clock::now();
        work();
        glFinish();
        record(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count(),
               add);
    } else {
        milliseconds();  // collects the finished queries, so that they cannot pile up
        GLuint id = 0;
        glGenQueries(1, &id);
        pending_.push_back({Handle(id, [](unsigned name) { glDeleteQueries(1, &name); }), add});
        glBeginQuery(GL_TIME_ELAPSED, id);
        const Handle running(id, [](unsigned) { glEndQuery(GL_TIME_ELAPSED); });  // even if the work throws
        work();
    }
}

double Timer::collect(bool waits) {
    for (; !pending_.empty(); pending_.pop_front()) {
        GLint is_ready = 0;
        glGetQueryObjectiv(pending_.front().handle.id(), GL_QUERY_RESULT_AVAILABLE, &is_ready);
        if (is_ready == 0 && !waits) break;
        GLuint64 nanoseconds = 0;
        glGetQueryObjectui64v(pending_.front().handle.id(), GL_QUERY_RESULT, &nanoseconds);
        record(static_cast<double>(nanoseconds) * 1e-6, pending_.front().add);
    }
    return total_;
}

}  // namespace ssao::gl
