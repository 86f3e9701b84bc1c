#pragma once

#include "cli/arguments.h"
#include "study/check/marks.h"

// Each shader is checked by a process of its own, so that one which crashes or hangs the driver harms no
// other.
namespace ssao::cli {

struct WorkerResult {
    Mark mark;
    std::optional<GreyImage> still_life;
};

enum class WorkerPictures { None, StillLife, All };

/// Starts `ssao-lab check --worker`. `done` is the share of the whole job, for the progress bar.
WorkerResult check_in_worker(const std::string& shader, const std::vector<Assignment>& options,
                             WorkerPictures pictures, double done);
/// The worker's side. `job` is the value of --worker.
void run_check_worker(const std::string& shader, const std::vector<Assignment>& options,
                      const std::string& job);

/// The shaders of `bench --vary method=` that cannot run, each of which gets a row that says why.
class BrokenMethods {
public:
    /// Takes them out of the arguments. Throws if no method is left.
    explicit BrokenMethods(Arguments& arguments);

    void add_rows(TextTable& table) const;
    std::string with_rows(const std::string& bench_json) const;

private:
    struct Broken {
        std::string method;
        std::string error;
        std::size_t row = 0;  // the place that it would have had, or else past the end
    };
    std::vector<Broken> broken_;
};

}  // namespace ssao::cli
