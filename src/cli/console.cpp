#include "cli/console.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <set>
#include <utility>

#ifdef _WIN32
#include <windows.h>
// This one needs windows.h first.
#include <shellapi.h>
#else
#include <unistd.h>
#endif

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "base/process.h"
#include "base/text.h"

namespace ssao::cli {
namespace {

using namespace std::chrono_literals;

std::atomic<bool> interrupted = false;
std::size_t bar_columns = 0;  // taken by the bar that is now on the terminal
std::string waiting_note;

void on_interrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

#ifdef _WIN32
std::wstring wide(std::string_view text) {
    const std::u16string units = to_utf16(text);
    return {units.begin(), units.end()};
}

HANDLE handle_of(std::FILE* stream) {
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool is_a_terminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) != 0;
}
#else
bool is_a_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }
#endif

bool write_text(std::FILE* stream, std::string_view text) {
#ifdef _WIN32
    // As UTF-16, which needs no change to the code page that the user's shell shares.
    if (is_a_terminal(stream)) {
        const std::wstring units = wide(replace_all(text, "\n", "\r\n"));
        DWORD written = 0;
        return WriteConsoleW(handle_of(stream), units.data(), static_cast<DWORD>(units.size()), &written,
                             nullptr) != 0;
    }
#endif
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

void write_stderr(std::string_view text) { write_text(stderr, text); }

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
    std::string safe(message);
    std::replace_if(
        safe.begin(), safe.end(), [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, '?');
    return safe;
}

}  // namespace

std::vector<std::string> start_console([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifdef _WIN32
    wchar_t** given = CommandLineToArgvW(GetCommandLineW(), &argc);  // argv is in the legacy code page
    std::vector<std::string> words;
    for (int i = 1; i < argc; ++i) words.push_back(utf8(given[i]));
    LocalFree(given);
    return words;
#else
    std::signal(SIGXFSZ, SIG_IGN);  // so that a file size limit is a failed write, which we clean up after
    return {argv + std::min(argc, 1), argv + argc};
#endif
}

void leave_own_console() {
#ifdef _WIN32
    if (is_opened_from_explorer()) FreeConsole();
#endif
}

void catch_interrupts() {
    std::signal(SIGINT, on_interrupt);
    std::signal(SIGTERM, on_interrupt);
}

void show_progress(std::string_view task, double done) {
    if (interrupted) throw Cancelled();
    static const bool is_terminal = is_a_terminal(stderr);
    static auto due = std::chrono::steady_clock::now() + (is_terminal ? 300ms : 1500ms);
    if (done >= 1.0 || std::chrono::steady_clock::now() < due) return;
    due = std::chrono::steady_clock::now() + (is_terminal ? 100ms : 5000ms);
    print_note();

    const int percent = static_cast<int>(100.0 * std::max(done, 0.0));
    if (is_terminal) {
        draw_bar(without_control_codes(task), percent);
    } else {
        write_stderr(fmt::format("{}: {}%\n", without_control_codes(task), percent));
    }
}

void print_result(std::string_view text) {
    erase_bar();
    if (!write_text(stdout, text))
        throw Error("cannot write to standard output: {}", std::generic_category().message(errno));
}

void warn(std::string_view message) {
    static std::set<std::string> said;  // a figure or a benchmark may meet one cause in every row
    if (!said.emplace(message).second) return;
    erase_bar();
    write_stderr("warning: " + without_control_codes(message) + "\n");
}

void print_error(std::string_view message) {
    erase_bar();
    write_stderr("error: " + without_control_codes(message) + "\n");
}

void show_error_box([[maybe_unused]] std::string_view message) {
#ifdef _WIN32
    if (is_opened_from_explorer())
        MessageBoxW(nullptr, wide(message).c_str(), L"ssao-lab", MB_OK | MB_ICONERROR);
#endif
}

void note_when_fit(std::string message) { waiting_note = std::move(message); }

void print_note() {
    if (waiting_note.empty()) return;
    erase_bar();
    write_stderr("note: " + std::exchange(waiting_note, "") + "\n");
}

}  // namespace ssao::cli
