#include "base/parallel.h"

#include <gmock/gmock.h>

#include <atomic>
#include <thread>

#include "base/error.h"

namespace ssao {
namespace {

TEST(Parallel, VisitsEveryIndexOnce) {
    for (const std::size_t count : {0, 1, 2, 1000}) {
        std::vector<int> visits(count, 0);
        parallel_for(count, [&](std::size_t i) { ++visits.at(i); });
        EXPECT_EQ(visits, std::vector<int>(count, 1));
    }
}

TEST(Parallel, ReportsOnTheCallingThreadAndCanBeCancelledThere) {
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<bool> reported = false;
    // The other threads wait, or they could take all the work and leave nothing to report.
    const auto body = [&](std::size_t) {
        while (std::this_thread::get_id() != caller && !reported) std::this_thread::yield();
    };
    const auto report = [&](double done) {
        EXPECT_EQ(std::this_thread::get_id(), caller);
        EXPECT_THAT(done, testing::AllOf(testing::Gt(0.0), testing::Le(1.0)));
        reported = true;
        throw Cancelled();
    };
    EXPECT_THROW(parallel_for(100'000, body, report), Cancelled);
}

TEST(Parallel, AnExceptionStopsTheLoopAndReachesTheCaller) {
    const auto body = [](std::size_t i) {
        if (i == 10) throw Error("stop");
    };
    EXPECT_THROW(parallel_for(std::size_t{1} << 60, body), Error);
}

}  // namespace
}  // namespace ssao
