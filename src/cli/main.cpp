#include <new>

#include "base/error.h"
#include "cli/console.h"
#include "cli/help.h"
#include "cli/parse.h"

namespace ssao::cli {
namespace {

constexpr int kExitFailure = 1;
constexpr int kExitWrongUsage = 2;

void run_words(std::vector<std::string> words) {
    if (!words.empty() && words.front() == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    }
    const Command& command = find_command(words);
    const bool is_window = command.name.empty();
    const Arguments arguments = parse_arguments(command, std::span(words).subspan(is_window ? 0 : 1));
    if (arguments.has("help")) {
        print_result(help_text(command));
    } else if (arguments.has("version")) {
        print_result("ssao-lab " SSAO_LAB_VERSION "\n");
    } else {
        if (!is_window) catch_interrupts();
        command.run(arguments);
    }
}

}  // namespace

std::span<const Command> commands() {
    static const std::vector<Command> all = {window_command(), render_command(), compare_command(),
                                             bench_command(),  tune_command(),   report_command(),
                                             info_command(),   options_command()};
    return all;
}

}  // namespace ssao::cli

int main(int argc, char** argv) {
    using namespace ssao::cli;
    try {
        run_words(start_console(argc, argv));
        return 0;
    } catch (const ssao::UsageError& error) {
        print_error(error.what());
        return kExitWrongUsage;
    } catch (const std::bad_alloc&) {
        print_error("out of memory; try a smaller --size or a smaller model");
    } catch (const std::exception& error) {
        print_error(error.what());
    }
    return kExitFailure;
}
