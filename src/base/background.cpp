#include "base/background.h"

#include <future>
#include <mutex>
#include <string>

#include "base/error.h"

namespace ssao {
namespace {

struct BackgroundWork {
    std::mutex mutex;
    std::pair<std::string, double> report{"Loading", 0.0};
    bool is_cancelled = false;
    std::future<void> thread;  // last, because its destructor waits for the thread, which uses the rest

    explicit BackgroundWork(const std::function<void(const Progress&)>& work)
        : thread(std::async(std::launch::async, work, Progress([this](std::string_view step, double done) {
                                const std::lock_guard lock(mutex);
                                if (is_cancelled) throw Cancelled();
                                report = {std::string(step), done};
                            }))) {}
    ~BackgroundWork() {
        const std::lock_guard lock(mutex);
        is_cancelled = true;
    }
    std::pair<std::string, double> latest_report() {
        const std::lock_guard lock(mutex);
        return report;
    }
};

}  // namespace

Task<> in_background(std::function<void(const Progress&)> work, Progress progress) {
    BackgroundWork running(work);
    while (running.thread.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout) {
        const std::pair<std::string, double> report = running.latest_report();
        co_await checkpoint(progress, report.first, report.second);
    }
    running.thread.get();
}

}  // namespace ssao
