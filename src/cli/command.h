#pragma once

#include <span>
#include <string_view>
#include <vector>

#include <string>
#include "cli/arguments.h"

namespace ssao::cli {

/// A flag that steers a command, as opposed to an option, which is part of the settings.
struct Flag {
    std::string_view name;   // without the dashes
    std::string_view value;  // what the help calls its value; empty if it takes none
    std::string_view help;
    char letter = '\0';
};

struct Command {
    std::string_view name;  // empty for the window
    std::string_view usage;
    std::string_view summary;
    std::vector<Flag> flags;
    std::vector<std::string_view> examples;
    bool takes_scene = true;
    bool takes_options = true;   // and so --config and -D
    bool takes_shaders = false;  // any number, in place of a scene; they are under the flag "shader"
    void (*run)(const Arguments&) = nullptr;
};

constexpr Flag kVaryFlag{"vary", "OPTION=A,B,C",
                         "Values to give an option, each in turn. Repeat it for every combination. Separate "
                         "values that hold commas with semicolons."};

constexpr Flag kViewsFlag{"views", "FILE.json",
                          "A list of settings objects, each with a name. Scores are means over these views."};
constexpr Flag kReferenceCacheFlag{"reference-cache", "FOLDER",
                                   "Keep ray-traced references here, and use them again in later runs."};

Command window_command();
Command render_command();
Command compare_command();
Command explain_command();
Command check_command();
Command bench_command();
Command tune_command();
Command animate_command();
Command report_command();
Command info_command();
Command options_command();

/// The window first.
std::span<const Command> commands();

/// The command that the first word names, or else the window. A word that looks like a misspelt command is a
/// UsageError.
const Command& find_command(std::span<const std::string> words);

/// `words` are those after the command's name.
Arguments parse_arguments(const Command& command, std::span<const std::string> words);

/// The window's help is also the program's, and lists the other commands.
std::string help_text(const Command& command);

/// `term` on the left, and `meaning` wrapped in a column beside it.
std::string help_entry(std::string_view term, std::string_view meaning);

}  // namespace ssao::cli
