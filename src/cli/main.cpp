#include <new>

#include "base/error.h"
#include "cli/command.h"
#include "cli/console.h"
#include "gl/context.h"
#include "gl/device.h"

namespace ssao::cli {
namespace {

constexpr int kExitFailure = 1;
constexpr int kExitWrongUsage = 2;

/// The renderer and what it can do, for bug reports; or why there is none.
std::string graphics_report() {
    try {
        const gl::Context context = gl::Context::windowless();
        return gl::describe_device();
    } catch (const Error& error) {
        return fmt::format("Renderer: none. {}\n", error.what());
    }
}

/// `is_window` turns false once the words are known to name a command.
void run_words(std::vector<std::string> words, bool& is_window) {
    if (!words.empty() && words.front() == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    }
    const Command& command = find_command(words);
    is_window = command.name.empty();
    const Arguments arguments = parse_arguments(command, std::span(words).subspan(is_window ? 0 : 1));
    if (arguments.has("help")) {
        print_result(help_text(command));
    } else if (arguments.has("version")) {
        print_result("ssao-lab " SSAO_LAB_VERSION "\n");
        print_result(graphics_report());
    } else if (is_window) {
        leave_own_console();
        command.run(arguments);
    } else {
        catch_interrupts();
        command.run(arguments);
        print_note();
    }
}

}  // namespace
}  // namespace ssao::cli

int main(int argc, char** argv) {
    using namespace ssao::cli;
    bool is_window = true;
    const auto fail = [&](std::string_view message, int status) {
        print_error(message);
        if (is_window) show_error_box(message);
        return status;
    };
    try {
        run_words(start_console(argc, argv), is_window);
        return 0;
    } catch (const ssao::UsageError& error) {
        return fail(error.what(), kExitWrongUsage);
    } catch (const std::bad_alloc&) {
        return fail("out of memory; try a smaller --size or a smaller model", kExitFailure);
    } catch (const std::exception& error) {
        return fail(error.what(), kExitFailure);
    }
}
