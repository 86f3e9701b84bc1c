#include "cli/command.h"

#include <fmt/format.h>

#include <utility>

#include "base/text.h"
#include "settings/options.h"

namespace ssao::cli {
namespace {

constexpr std::size_t kMeaningColumn = 28;
constexpr std::size_t kHelpWidth = 100;

std::string flag_entry(const Flag& flag) {
    const std::string letter = flag.letter != '\0' ? fmt::format("-{}, ", flag.letter) : "";
    return help_entry(trim(fmt::format("{}--{} {}", letter, flag.name, flag.value)), flag.help);
}

std::string main_options_help() {
    std::string text = "\nMain options ('ssao-lab options' lists them all):\n";
    for (const Option& option : common_options()) {
        if (option.group != Group::Main && option.name != "method" && option.name != "size") continue;
        const std::string choices = join(option.domain.choices, ", ");
        text += help_entry("--" + option.name + " VALUE",
                           choices.empty() ? option.help : option.help + " One of " + choices + ".");
    }
    text += help_entry("--config FILE",
                       "A settings .json, or a .png that this program wrote. The preset wins over it, and "
                       "other flags over both.");
    return text + help_entry("-D NAME=VALUE", "Sets any option, or a parameter of your own shader.");
}

}  // namespace

std::string help_text(const Command& command) {
    std::string text = fmt::format("Usage: ssao-lab {}\n\n{}\n", command.usage, command.summary);
    if (command.takes_scene)
        text +=
            "SCENE is a model file, or a built-in scene: atrium (the default) or room. In its place or "
            "beside it,\n"
            "a .png that this program wrote or a .json gives the settings, and a shader gives the method.\n";
    if (command.name.empty()) {
        text += "\nCommands, which need no display ('ssao-lab COMMAND --help' says more):\n";
        for (const Command& other : commands().subspan(1)) text += help_entry(other.name, other.summary);
    }

    text += "\nFlags:\n";
    for (const Flag& flag : command.flags) text += flag_entry(flag);
    text += help_entry("-h, --help", "Show this help.") +
            help_entry("--version", "Show the version, and the renderer with its limits.");
    if (command.takes_options) text += main_options_help();

    text += "\nExamples:\n";
    for (const std::string_view example : command.examples) text += fmt::format("  ssao-lab {}\n", example);
    return text;
}

std::string help_entry(std::string_view term, std::string_view meaning) {
    std::string text;
    std::string line = fmt::format("  {} ", term);
    for (const std::string_view word : split(meaning, ' ')) {
        if (line.size() + word.size() >= kHelpWidth) text += std::exchange(line, "") + "\n";
        line = fmt::format("{:<{}} {}", line, kMeaningColumn - 1, word);
    }
    return text + line + "\n";
}

}  // namespace ssao::cli
