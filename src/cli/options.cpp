#include "settings/options.h"

#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/console.h"
#include "settings/files/json.h"
#include "settings/presets.h"

namespace ssao::cli {
namespace {

struct OptionSection {
    std::string title;
    std::vector<const Option*> options;
};

/// The common options by group, then the parameters of each method, then the expert options of both.
std::vector<OptionSection> option_sections(std::span<const MethodPointer> methods) {
    std::vector<OptionSection> sections;
    OptionSection expert{"Expert: for presets and old files"};
    const auto add = [&](const Option& option, std::string_view title) {
        if (!option.is_expert && (sections.empty() || sections.back().title != title))
            sections.push_back({std::string(title)});
        (option.is_expert ? expert : sections.back()).options.push_back(&option);
    };
    for (const Option& option : common_options()) add(option, group_title(option.group));
    for (const MethodPointer& method : methods)
        for (const Parameter& parameter : method->parameters)
            add(parameter.option, "Parameters of " + method->name);
    sections.push_back(expert);
    return sections;
}

std::string options_text(std::span<const MethodPointer> methods) {
    std::string text = "Set an option with --NAME VALUE, with -D NAME=VALUE, or in a settings file.\n";
    for (const OptionSection& section : option_sections(methods)) {
        text += "\n" + section.title + ":\n";
        for (const Option* option : section.options)
            text += help_entry(option->name, option->help) +
                    help_entry("", fmt::format("Takes {}. Default: {}.", describe(option->domain),
                                               to_text(option->get({}))));
    }
    text += "\nPresets:\n";
    for (const Preset& preset : presets()) text += help_entry(preset.name, preset.summary);
    return text;
}

std::string options_markdown(std::span<const MethodPointer> methods) {
    std::string text =
        "# Options\n\n"
        "An option has one name: its flag (`--radius 2`), its key in a settings file, and its name in `-D` "
        "and\n"
        "`--vary`. [Commands](commands.md) says which wins. To make this page again, run\n"
        "`ssao-lab options --markdown > docs/options.md`.\n";
    for (const OptionSection& section : option_sections(methods)) {
        text += "\n## " + section.title + "\n\n| option | default | values | meaning |\n|---|---|---|---|\n";
        for (const Option* option : section.options)
            text += fmt::format("| `{}` | `{}` | {} | {} |\n", option->name, to_text(option->get({})),
                                describe(option->domain), replace_all(option->help, "|", "\\|"));
    }
    text += "\n## Presets\n\n| preset | what it is | how it differs from the defaults |\n|---|---|---|\n";
    for (const Preset& preset : presets())
        text +=
            fmt::format("| `{}` | {} | {} |\n", preset.name, preset.summary,
                        preset.options.empty() ? "" : "`" + replace_all(preset.options, " ", "` `") + "`");
    return text;
}

Json option_json(const Option& option) {
    const Domain& domain = option.domain;
    Json json = {{"name", option.name},
                 {"type", kind_name(domain.kind)},
                 {"default", value_to_json(option.get({}), domain.kind)},
                 {"range", domain.min < domain.max ? Json{domain.min, domain.max} : Json()},
                 {"auto", domain.allows_auto},
                 {"group", group_title(option.group)},
                 {"expert", option.is_expert},
                 {"help", option.help}};
    if (!domain.choices.empty()) json["choices"] = domain.choices;
    return json;
}

/// Each name once. A parameter has the first method's default, and lists the methods that share its name.
std::string options_json(std::span<const MethodPointer> methods) {
    Json list = Json::array();
    for (const Option& option : common_options()) list.push_back(option_json(option));
    for (const MethodPointer& method : methods) {
        for (const Parameter& parameter : method->parameters) {
            const auto found = std::find_if(list.begin(), list.end(), [&](const Json& entry) {
                return entry["name"] == parameter.option.name;
            });
            Json& entry = found != list.end() ? *found : list.emplace_back(option_json(parameter.option));
            entry["methods"].push_back(method->name);
        }
    }
    return dump_json(list, 2) + "\n";
}

void run_options(const Arguments& arguments) {
    if (arguments.has("json") && arguments.has("markdown"))
        throw UsageError("give --json or --markdown, not both");
    std::vector<MethodPointer> methods(built_in_methods().begin(), built_in_methods().end());
    if (const auto name = arguments.has("method") ? arguments.last("method") : arguments.option("method"))
        methods = {load_method(to_text(parse_value("method", find_option("method", {}).domain, *name)))};
    const auto format = arguments.has("json")       ? options_json
                        : arguments.has("markdown") ? options_markdown
                                                    : options_text;
    print_result(format(methods));
}

}  // namespace

Command options_command() {
    return {.name = "options",
            .usage = "options [--method METHOD] [--json | --markdown]",
            .summary = "List every option with its type, default, range and meaning.",
            .flags = {{"method", "METHOD", "List the parameters of this method or shader file alone."},
                      {"json", "", "Print JSON."},
                      {"markdown", "", "Print Markdown."}},
            .examples = {"options", "options --method my.glsl --json"},
            .takes_scene = false,
            .takes_options = false,
            .run = run_options};
}

}  // namespace ssao::cli
