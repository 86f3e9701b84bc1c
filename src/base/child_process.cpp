#include "base/child_process.h"

#include <array>
#include <chrono>
#include <fstream>
#include <optional>
#include <thread>

#include "base/encoding.h"
#include "base/error.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
extern char** environ;
#endif

namespace ssao {
namespace {

#ifdef _WIN32

/// As CommandLineToArgvW reads it: backslashes are doubled only before a quote.
std::string argv_quoted(const std::string& word) {
    std::string quoted = "\"";
    std::size_t backslashes = 0;
    for (const char c : word) {
        if (c == '"') quoted.append(backslashes + 1, '\\');
        backslashes = c == '\\' ? backslashes + 1 : 0;
        quoted += c;
    }
    return quoted.append(backslashes, '\\') + '"';
}

class Child {
public:
    explicit Child(const std::vector<std::string>& arguments) {
        std::wstring program(32768, L'\0');
        GetModuleFileNameW(nullptr, program.data(), static_cast<DWORD>(program.size()));
        std::string words = "ssao-lab";
        for (const std::string& word : arguments) words += " " + argv_quoted(word);
        const std::u16string units = to_utf16(words);
        std::wstring line(units.begin(), units.end());
        STARTUPINFOW startup{.cb = sizeof(STARTUPINFOW)};
        SetErrorMode(SEM_NOGPFAULTERRORBOX);  // which the child inherits, so that a crash opens no dialog
        if (CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, FALSE, CREATE_NO_WINDOW, nullptr,
                           nullptr, &startup, &process_) == 0)
            throw Error("cannot start a second ssao-lab: Windows error {}", GetLastError());
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        TerminateProcess(process_.hProcess, 1);
        WaitForSingleObject(process_.hProcess, INFINITE);
        CloseHandle(process_.hThread);
        CloseHandle(process_.hProcess);
    }

    /// Nothing while it runs.
    std::optional<bool> has_succeeded() {
        if (WaitForSingleObject(process_.hProcess, 0) == WAIT_TIMEOUT) return std::nullopt;
        DWORD status = 1;
        GetExitCodeProcess(process_.hProcess, &status);
        return status == 0;
    }
    static double megabytes() { return 0.0; }

private:
    PROCESS_INFORMATION process_{};
};

#else

std::string own_program() {
#ifdef __APPLE__
    std::array<char, 4096> path{};
    std::uint32_t size = path.size();
    _NSGetExecutablePath(path.data(), &size);
    return path.data();
#else
    return "/proc/self/exe";
#endif
}

class Child {
public:
    explicit Child(std::vector<std::string> words) {
        words.insert(words.begin(), "ssao-lab");
        std::vector<char*> pointers(words.size() + 1);
        for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
        posix_spawn_file_actions_t streams;
        posix_spawn_file_actions_init(&streams);
        for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
            posix_spawn_file_actions_addopen(&streams, stream, "/dev/null", O_WRONLY, 0);
        const int failure =
            posix_spawn(&id_, own_program().c_str(), &streams, nullptr, pointers.data(), environ);
        posix_spawn_file_actions_destroy(&streams);
        if (failure != 0)
            throw Error("cannot start a second ssao-lab: {}", std::generic_category().message(failure));
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (id_ == 0) return;
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }

    /// Nothing while it runs.
    std::optional<bool> has_succeeded() {
        int status = 0;
        if (waitpid(id_, &status, WNOHANG) == 0) return std::nullopt;
        id_ = 0;
        return status == 0;
    }
    double megabytes() const {
        double mapped = 0.0;
        double resident = 0.0;  // in pages
        std::ifstream(fmt::format("/proc/{}/statm", id_)) >> mapped >> resident;
        return resident * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
    }

private:
    pid_t id_ = 0;
};

#endif

}  // namespace

ChildEnd run_self(const std::vector<std::string>& arguments, ChildLimits limits,
                  const std::function<void()>& while_waiting) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(limits.seconds);
    Child child(arguments);
    while (true) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
        while_waiting();
        if (const std::optional<bool> succeeded = child.has_succeeded())
            return *succeeded ? ChildEnd::Succeeded : ChildEnd::Failed;
        if (std::chrono::steady_clock::now() > deadline) return ChildEnd::TookTooLong;
        if (child.megabytes() > limits.megabytes) return ChildEnd::TookTooMuchMemory;
    }
}

}  // namespace ssao
