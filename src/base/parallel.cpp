#include "base/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace ssao {

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body,
                  const std::function<void(double)>& report) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&](bool reports) {
        try {
            for (std::size_t i = next++; i < count; i = next++) {
                body(i);
                if (reports) report(static_cast<double>(i + 1) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            throw;
        }
    };

    // A future from std::async waits in its destructor, so no worker outlives this call.
    std::vector<std::future<void>> workers;
    const std::size_t threads = std::min<std::size_t>(count, std::thread::hardware_concurrency());
    for (std::size_t i = 1; i < threads; ++i) workers.push_back(std::async(std::launch::async, work, false));
    work(static_cast<bool>(report));
    for (std::future<void>& worker : workers) worker.get();
}

}  // namespace ssao
