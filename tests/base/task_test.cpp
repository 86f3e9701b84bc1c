#include "base/task.h"

#include <gmock/gmock.h>

#include <atomic>
#include <memory>
#include <vector>

#include "base/background.h"
#include "base/error.h"

namespace ssao {
namespace {

Task<int> count_to(int last, const Progress& progress) {
    if (last < 0) throw Error("negative");
    for (int i = 1; i <= last; ++i) co_await checkpoint(progress, "Counting", i);
    co_return last;
}

Task<int> add_counts(int first, int second, Progress progress) {
    const int sum = co_await count_to(first, progress);
    co_return sum + co_await count_to(second, progress);
}

TEST(Task, EachAdvanceRunsToTheNextCheckpointOfAnyDepth) {
    std::vector<double> reports;
    Task<int> task = add_counts(2, 1, [&](std::string_view, double done) { reports.push_back(done); });
    for (std::size_t slices = 0; slices < 3; ++slices) {
        EXPECT_EQ(reports.size(), slices);
        EXPECT_FALSE(task.advance());
    }
    EXPECT_TRUE(task.advance());
    EXPECT_EQ(task.finish(), 3);
    EXPECT_THAT(reports, testing::ElementsAre(1, 2, 1));
}

TEST(Task, AnErrorReachesTheOutermostCaller) {
    EXPECT_THROW(add_counts(2, -1, ignore_progress).finish(), Error);
}

TEST(Task, CancellingDestroysWhatTheCoroutinesHold) {
    const auto held = std::make_shared<int>();
    {
        Task<int> task = add_counts(5, 5, [held](std::string_view, double) {});
        task.advance();
        EXPECT_GT(held.use_count(), 1);
    }
    EXPECT_EQ(held.use_count(), 1);
}

TEST(Task, BackgroundWorkReportsHereAndStopsWhenCancelled) {
    std::atomic<bool> has_stopped = false;
    const auto endless = [&](const Progress& report) {
        try {
            for (;;) report("Reading", 0.5);
        } catch (const Cancelled&) {
            has_stopped = true;
        }
    };
    std::string step;
    Task<> task = in_background(endless, [&](std::string_view latest, double) { step = latest; });
    while (step != "Reading") ASSERT_FALSE(task.advance());
    task = {};
    EXPECT_TRUE(has_stopped);
    EXPECT_THROW(in_background([](const Progress&) { throw Error("damaged"); }, ignore_progress).finish(),
                 Error);
}

}  // namespace
}  // namespace ssao
