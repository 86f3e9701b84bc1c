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

class Timer {
public:
    /// Runs `work`. Its time replaces the total, or is added to it.
    void measure(Clock clock, bool add, const std::function<void()>& work);

    /// Of the work that has finished.
    double milliseconds();

private:
    struct Query {
        Handle handle;
        bool add = false;
    };
    void record(double time, bool add) { total_ = (add ? total_ : 0.0) + time; }

    std::deque<Query> pending_;
    double total_ = 0.0;
};

}  // namespace ssao::gl
