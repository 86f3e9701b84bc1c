#include "cli/command.h"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "settings/files/file_role.h"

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

/// What the flag `word` takes: nothing if it is none of the command's, or needs no value.
std::optional<Kind> value_kind(const Command& command, const std::string& word) {
    for (const Flag& flag : flags_of(command))
        if (word == "--" + std::string(flag.name) || word == std::string{'-', flag.letter})
            return flag.value.empty() ? std::nullopt : std::optional(Kind::Text);
    for (const Option* option : options_of(command))
        if (word == "--" + option->name) return option->domain.kind;
    return std::nullopt;
}

/// Unlike a value that begins with a dash, such as -1,0,0 or "-- none --".
bool looks_like_flag(std::string_view word) {
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    if (word.starts_with("--")) return word.size() == 2 || is_letter(word[2]);
    if (word.starts_with("-D")) return word.size() == 2 || word.find('=') != std::string_view::npos;
    return word.size() == 2 && word[0] == '-' && is_letter(word[1]);
}

/// Sees that each flag has its value, so that none swallows the flag after it. A yes-or-no option takes the
/// next word only if that is true, false or the like, so `--floor model.obj` leaves the scene alone.
std::vector<std::string> with_values(const Command& command, std::span<const std::string> words) {
    std::vector<std::string> complete;
    for (; !words.empty() && words[0] != "--"; words = words.subspan(1)) {
        const std::string& word = words[0];
        const std::string before_equals = word.ends_with('=') ? word.substr(0, word.size() - 1) : "";
        if (value_kind(command, before_equals)) {
            complete.insert(complete.end(), {before_equals, ""});
            continue;
        }
        complete.push_back(word);
        const std::optional<Kind> kind = value_kind(command, word);
        if (!kind) continue;
        if (*kind == Kind::Boolean && (words.size() == 1 || !try_parse_value({Kind::Boolean}, words[1]))) {
            complete.emplace_back("true");
        } else if (words.size() == 1 || looks_like_flag(words[1])) {
            throw UsageError("{} needs a value", word);
        } else {
            words = words.subspan(1);
            complete.push_back(words[0]);
        }
    }
    complete.insert(complete.end(), words.begin(), words.end());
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

/// The words that no flag claimed.
std::vector<std::string> loose_words(const Command& command, const std::vector<std::string>& rest) {
    std::vector<std::string> loose;
    bool flags_ended = false;
    for (const std::string& word : rest) {
        if (word == "--" && !flags_ended) {
            flags_ended = true;
        } else if (word.starts_with('-') && !flags_ended) {
            reject_flag(command, word);
        } else if (command.name.empty() && command_named(word) != nullptr) {
            throw UsageError("the command comes first: ssao-lab {} ...", word);
        } else {
            loose.push_back(word);
        }
    }
    return loose;
}

/// Refuses what the model loader would only call not a model.
void check_can_open(const Command& command, const std::string& file, const Arguments& arguments) {
    const fs::path path = path_from_utf8(file);
    const std::string type = extension_of(path);
    const bool is_picture = type == ".jpg" || type == ".jpeg" || type == ".webp" || type == ".pfm";
    std::error_code ignored;
    if ((is_picture || role_of(path) == FileRole::Settings) && value_kind(command, "-o") &&
        !arguments.has("output") && !fs::exists(path, ignored))
        throw UsageError("-o is required: to write {0}, say -o {0}", file);
    if (is_picture)
        throw Error("{}: this picture holds no settings; only the PNGs that ssao-lab writes do", file);
    if (type == ".vs" || type == ".vert")
        throw Error("{}: is a vertex shader; give the fragment shader that computes AO", file);
}

/// Takes each file for what it is: a scene, settings as --config takes them, or a shader as --method does.
/// Flags win over them.
void take_files(const Command& command, const std::vector<std::string>& files, Arguments& arguments) {
    std::map<FileRole, std::string> given;
    for (const std::string& file : files) {
        const FileRole role = role_of(path_from_utf8(file));
        if (!command.takes_scene && role != FileRole::Shader)
            throw UsageError("{} takes no '{}'; see --help", command.name, excerpt(file));
        check_can_open(command, file, arguments);
        if (!given.emplace(role, file).second)
            throw UsageError("expected one {}, but got '{}' and '{}'",
                             role == FileRole::Model    ? "SCENE"
                             : role == FileRole::Shader ? "shader"
                                                        : "picture or settings file",
                             excerpt(given[role]), excerpt(file));
    }
    for (const auto& [role, file] : given) {
        if (role == FileRole::Model) {
            arguments.options.push_back({"scene", file});
        } else if (role == FileRole::Shader) {
            arguments.options.insert(arguments.options.begin(), {"method", file});
        } else {
            std::vector<std::string>& configs = arguments.flags["config"];
            configs.insert(configs.begin(), file);
        }
    }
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
    std::vector<std::string> reversed = with_values(command, words);
    std::reverse(reversed.begin(), reversed.end());  // as CLI11 wants them
    try {
        app.parse(reversed);
    } catch (const CLI::ParseError& error) {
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
            // Repeating --bind or --assume adds to its list.
            const bool adds = value_kind(command, "--" + name) == Kind::Pairs && arguments.option(name);
            arguments.options.push_back({name, adds ? *arguments.option(name) + "," + text : text});
        }
    }
    const std::vector<std::string> files = loose_words(command, app.remaining());
    if (command.takes_shaders) {
        arguments.flags["shader"] = files;
    } else {
        take_files(command, files, arguments);
    }
    return arguments;
}

}  // namespace ssao::cli
