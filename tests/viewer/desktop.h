#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "image/image.h"
#include "support/files.h"

namespace ssao::test {

/// A shell command that runs in the background, and ends with this object or with the test program.
class Process {
public:
    Process(const fs::path& folder, const std::string& command);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    void signal(int number) const;
    /// Nothing while it is running.
    std::optional<int> exit_status();

private:
    pid_t id_;
    std::optional<int> status_;
};

/// An X server of the tests' own, whose window manager puts bare windows at the top left.
class Desktop {
public:
    static Desktop& shared();

    /// What goes before a command to make it use this desktop.
    const std::string& environment() const { return environment_; }
    /// Returns what it printed, or nothing if it failed.
    std::optional<std::string> xdotool(const std::string& arguments) const;
    Picture screen(glm::ivec2 size) const;

private:
    Desktop();

    TemporaryFolder folder_;
    Process server_;
    std::string environment_;
    std::optional<Process> window_manager_;
};

/// Empty if the file is not there yet.
std::string text_so_far(const fs::path& path);

}  // namespace ssao::test
