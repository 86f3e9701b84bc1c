#include "cli/command.h"

namespace ssao::cli {

std::span<const Command> commands() {
    static const std::vector<Command> all = {window_command(),  render_command(), compare_command(),
                                             explain_command(), check_command(),  bench_command(),
                                             tune_command(),    report_command(), animate_command(),
                                             info_command(),    options_command()};
    return all;
}

}  // namespace ssao::cli
