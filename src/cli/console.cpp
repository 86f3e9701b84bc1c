#include "cli/console.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
// This one needs windows.h first.
#include <shellapi.h>
#else
#include <unistd.h>
#endif

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"

namespace ssao::cli {
namespace {

using namespace std::chrono_literals;

std::atomic<bool> interrupted = false;
std::size_t bar_columns = 0;  // taken by the bar that is now on the terminal

void on_interrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

bool stderr_is_terminal() {
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

void write_stderr(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

void erase_bar() {
    if (bar_columns > 0) write_stderr("\r" + std::string(bar_columns, ' ') + "\r");
    bar_columns = 0;
}

void draw_bar(std::string_view task, int percent) {
    constexpr int kCells = 20;
    const std::string line =
        fmt::format("[{:<{}}] {:3}% {:.51}", std::string(percent * kCells / 100, '#'), kCells, percent, task);
    bar_columns = std::max(bar_columns, code_points(line).size());
    write_stderr(fmt::format("\r{:<{}}", line, bar_columns));
}

/// File names and the like can hold codes that a terminal would obey.
std::string without_control_codes(std::string_view message) {
    std::string plain(message);
    std::replace_if(
        plain.begin(), plain.end(), [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, '?');
    return plain;
}

}  // namespace

std::vector<std::string> start_console([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifdef _WIN32
    SetConsoleOutputCP(CP_UTF8);
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &argc);  // argv is in the legacy code page
    std::vector<std::string> words;
    for (int i = 1; i < argc; ++i) words.push_back(utf8(wide[i]));
    LocalFree(wide);
    return words;
#else
    std::signal(SIGXFSZ, SIG_IGN);  // so that a file size limit is a failed write, which we clean up after
    return {argv + std::min(argc, 1), argv + argc};
#endif
}

void catch_interrupts() {
    std::signal(SIGINT, on_interrupt);
    std::signal(SIGTERM, on_interrupt);
}

void show_progress(std::string_view task, double done) {
    if (interrupted) throw Cancelled();
    static const bool is_terminal = stderr_is_terminal();
    static auto due = std::chrono::steady_clock::now() + (is_terminal ? 300ms : 1500ms);
    if (done >= 1.0 || std::chrono::steady_clock::now() < due) return;
    due = std::chrono::steady_clock::now() + (is_terminal ? 100ms : 5000ms);

    const int percent = static_cast<int>(100.0 * std::max(done, 0.0));
    if (is_terminal) {
        draw_bar(without_control_codes(task), percent);
    } else {
        write_stderr(fmt::format("{}: {}%\n", without_control_codes(task), percent));
    }
}

void print_result(std::string_view text) {
    erase_bar();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw Error("cannot write to standard output: {}", std::generic_category().message(errno));
}

void warn(std::string_view message) {
    erase_bar();
    write_stderr("warning: " + without_control_codes(message) + "\n");
}

void print_error(std::string_view message) {
    erase_bar();
    write_stderr("error: " + without_control_codes(message) + "\n");
}

}  // namespace ssao::cli
