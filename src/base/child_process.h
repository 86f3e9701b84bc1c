#pragma once

#include <functional>
#include <string>
#include <vector>

namespace ssao {

enum class ChildEnd { Succeeded, Failed, TookTooLong, TookTooMuchMemory };

struct ChildLimits {
    double seconds = 0.0;
    double megabytes = 0.0;  // watched on Linux only
};

/// Runs this program again, with its output thrown away, and waits for it. `while_waiting` is called often.
/// If that throws, the child is ended.
ChildEnd run_self(const std::vector<std::string>& arguments, ChildLimits limits,
                  const std::function<void()>& while_waiting);

}  // namespace ssao
