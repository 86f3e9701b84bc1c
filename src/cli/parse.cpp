#include "cli/parse.h"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "base/error.h"
#include "base/text.h"

namespace ssao::cli {
namespace {

const Command* command_named(std::string_view name) {
    for (const Command& command : commands().subspan(1))
        if (command.name == name) return &command;
    return nullptr;
}

std::vector<Flag> flags_of(const Command& command) {
    std::vector<Flag> flags = command.flags;
    flags.insert(flags.end(), {{"help", "", "", 'h'}, {"version"}});
    if (command.takes_options)
        flags.insert(flags.end(), {{"config", "FILE"}, {"define", "NAME=VALUE", "", 'D'}});
    return flags;
}

std::vector<const Option*> options_of(const Command& command) {
    return command.takes_options ? built_in_options() : std::vector<const Option*>();
}

/// Gives each yes-or-no option an explicit value. It takes the next word only if that is true, false or the
/// like, so `--floor model.obj` leaves the scene alone.
std::vector<std::string> with_boolean_values(const Command& command, std::span<const std::string> words) {
    const std::vector<const Option*> options = options_of(command);
    std::vector<std::string> complete;
    for (std::size_t i = 0; i < words.size(); ++i) {
        complete.push_back(words[i]);
        const bool is_boolean = std::any_of(options.begin(), options.end(), [&](const Option* option) {
            return option->domain.kind == Kind::Boolean && words[i] == "--" + option->name;
        });
        const bool has_value = i + 1 < words.size() && try_parse_value({Kind::Boolean}, words[i + 1]);
        if (is_boolean && !has_value) complete.emplace_back("true");
    }
    return complete;
}

[[noreturn]] void reject_flag(const Command& command, const std::string& word) {
    const std::string given = word.substr(0, word.find('='));
    const std::string name = given.substr(std::min(given.find_first_not_of('-'), given.size()));

    std::vector<std::string> names;
    for (const Flag& flag : flags_of(command)) names.emplace_back(flag.name);
    for (const Option* option : options_of(command)) names.push_back(option->name);

    std::vector<std::string> owners;
    for (const Command& other : commands())
        for (const Flag& flag : other.flags)
            if (flag.name == name || given == std::string{'-', flag.letter}) owners.emplace_back(other.name);
    if (!owners.empty() && std::count(names.begin(), names.end(), name) == 0)
        throw UsageError("{} is not a flag of {}, but of {}", given,
                         command.name.empty() ? "the window" : command.name, join(owners, ", "));

    if (const std::optional<std::string> nearest = nearest_name(option_name(name), names))
        throw UsageError("unknown flag {}; did you mean --{}?", excerpt(given), *nearest);
    throw UsageError("unknown flag {}; see --help{}", excerpt(given),
                     command.takes_options ? ". Set a parameter of your own shader with -D NAME=VALUE" : "");
}

/// Takes SCENE from the words that no flag claimed.
void take_scene(const Command& command, const std::vector<std::string>& rest, Arguments& arguments) {
    std::vector<std::string> scenes;
    bool flags_ended = false;
    for (const std::string& word : rest) {
        if (word == "--" && !flags_ended) {
            flags_ended = true;
        } else if (word.starts_with('-') && !flags_ended) {
            reject_flag(command, word);
        } else if (command.name.empty() && command_named(word) != nullptr) {
            throw UsageError("the command comes first: ssao-lab {} ...", word);
        } else {
            scenes.push_back(word);
        }
    }
    if (scenes.empty()) return;
    if (!command.takes_scene)
        throw UsageError("{} takes no '{}'; see --help", command.name, excerpt(scenes[0]));
    if (scenes.size() > 1)
        throw UsageError("expected one SCENE, but got '{}' and '{}'", excerpt(scenes[0]), excerpt(scenes[1]));
    arguments.options.push_back({"scene", scenes[0]});
}

void declare_flags(const Command& command, CLI::App& app) {
    app.set_help_flag();
    app.allow_extras();
    app.allow_windows_style_options(false);
    app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    for (const Flag& flag : flags_of(command)) {
        const std::string names =
            (flag.letter != '\0' ? fmt::format("-{},--", flag.letter) : "--") + std::string(flag.name);
        if (flag.value.empty()) {
            app.add_flag(names)->disable_flag_override();
        } else {
            app.add_option(names)->type_name(std::string(flag.value));
        }
    }
    for (const Option* option : options_of(command))
        if (app.get_option_no_throw("--" + option->name) == nullptr)
            app.add_option("--" + option->name)->type_name("VALUE");
}

}  // namespace

const Command& find_command(std::span<const std::string> words) {
    const Command& window = commands().front();
    if (words.empty()) return window;
    if (const Command* command = command_named(words[0])) return *command;
    if (words[0].starts_with('-') || path_from_utf8(words[0]).has_extension()) return window;

    std::vector<std::string> names = {"atrium", "room"};
    for (const Command& command : commands().subspan(1)) names.emplace_back(command.name);
    const std::optional<std::string> nearest = nearest_name(words[0], names);
    std::error_code ignored;
    if (nearest == words[0] || fs::exists(path_from_utf8(words[0]), ignored)) return window;
    throw UsageError("'{}' is not a command or a scene; {}", excerpt(words[0]),
                     nearest ? "did you mean '" + *nearest + "'?" : "see 'ssao-lab --help'");
}

Arguments parse_arguments(const Command& command, std::span<const std::string> words) {
    CLI::App app;
    declare_flags(command, app);
    std::vector<std::string> reversed = with_boolean_values(command, words);
    std::reverse(reversed.begin(), reversed.end());  // as CLI11 wants them
    try {
        app.parse(reversed);
    } catch (const CLI::ParseError& error) {
        if (std::string_view(error.what()).ends_with("missing"))
            throw UsageError("{} needs a value", excerpt(words.back()));
        throw UsageError("{}", error.what());
    }

    const std::vector<Flag> flags = flags_of(command);
    Arguments arguments;
    std::map<const CLI::Option*, std::size_t> taken;
    for (const CLI::Option* given : app.parse_order()) {
        const std::string& name = given->get_lnames().front();
        const std::string& text = given->results().at(taken[given]++);
        if (name == "define") {
            arguments.options.push_back(parse_assignment(text));
        } else if (std::any_of(flags.begin(), flags.end(), [&](const Flag& f) { return f.name == name; })) {
            arguments.flags[name].push_back(text);
        } else {
            arguments.options.push_back({name, text});
        }
    }
    take_scene(command, app.remaining(), arguments);
    return arguments;
}

}  // namespace ssao::cli
