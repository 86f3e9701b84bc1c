#pragma once

#include <deque>
#include <functional>

#include "gl/handle.h"

namespace ssao::gl {

enum class Clock {
    None,
    Wall,     // between glFinish calls: right everywhere, but it stalls a GPU
    Queries,  // GL_TIME_ELAPSED: no stall, but llvmpipe reports only a part of the work
};

/// Queries on a GPU that has them, else the wall clock. SSAO_LAB_CLOCK=queries or wall overrules it.
Clock best_clock();

/// For a driver whose queries return zero. From now on the wall clock takes their place, in every Timer.
void give_up_on_queries();

/// Times work on the GPU. With Clock::Queries, measurements cannot nest.
class Timer {
public:
    /// Runs `work`. Its time replaces the total, or is added to it.
    void measure(Clock clock, bool add, const std::function<void()>& work);

    /// The time of the work that has finished. It never waits, so it suits a live display.
    double milliseconds() { return collect(false); }
    /// The time of all the work, for which it waits. Ask once the whole frame is under way, so that no pass
    /// is stalled.
    double final_milliseconds() { return collect(true); }

private:
    struct Query {
        Handle handle;
        bool add = false;
    };
    double collect(bool waits);
    void record(double time, bool add) { total_ = (add ? total_ : 0.0) + time; }

    std::deque<Query> pending_;
    double total_ = 0.0;
};

}  // namespace ssao::gl
