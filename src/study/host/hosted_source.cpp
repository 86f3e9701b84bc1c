#include "study/host/hosted_source.h"

#include <fmt/format.h>

#include "glsl/instrument.h"

namespace ssao {
namespace {

std::string built_in_text(std::string_view name) {
    ShaderSource source;
    source.add_built_in(name);
    std::string text;
    for (const ShaderSource::Line& line : source.lines()) text += line.text + "\n";
    return text;
}

/// Takes the #extension lines out, as they must come before all code.
std::string take_extensions(Tokens& tokens) {
    std::string lines;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i] != "#" || tokens[i + 1] != "extension") continue;
        lines += "#extension " + tokens.joined(i + 2, i + 5) + "\n";
        tokens.replace(i, i + 5, "");
    }
    return lines;
}

bool starts_another_global(const Declaration& variable, const Declarations& all) {
    for (const Declaration& other : all.variables)
        for (std::size_t i = other.value_at; i < other.value_end; ++i)
            if (all.tokens[i] == variable.name) return true;
    return false;
}

/// Makes plain globals of the `in` and `out` variables, and gives the main() that serves them. A macro tells
/// it which of their declarations the preprocessor has kept.
std::string serve_ins_and_outs(const WholeShader& whole, Tokens& tokens) {
    std::string before;
    std::string after = "vec4 lab_written = lab_frag_color;\n";
    for (const Declaration& declared : whole.text.variables) {
        if (declared.storage != "in" && declared.storage != "out") continue;
        const std::size_t mark = declared.storage_at;
        tokens.replace(mark, mark + 1, fmt::format("\n#define lab_has_{}\n", mark));
        const auto if_kept = [&](const std::string& code) {
            return fmt::format("#ifdef lab_has_{}\n{}\n#endif\n", mark, code);
        };
        if (declared.name == whole.output) {
            const std::string name = declared.name + (declared.array_size ? "[0]" : "");
            before += if_kept(fmt::format("{} = {}(0);", name, declared.type));
            after += if_kept(fmt::format("lab_written = lab_as_color({});", name));
        }
        for (std::size_t n = 0; n < whole.variables.size(); ++n) {
            if (whole.variables[n].name != declared.name || declared.array_size) continue;
            const std::string value = fmt::format("{}(lab_varying(lab_in_{}))", declared.type, n);
            before += if_kept(declared.name + " = " + value + ";");
            if (starts_another_global(declared,
                                      whole.text))  // not to the specification, but drivers allow it
                tokens.wrap(declared.value_end, declared.value_end + 1, " = " + value, "");
        }
    }
    return fmt::format(
        "\nvoid main() {{\nlab_frag_color = vec4(0.0);\n{}lab_main();\n{}lab_finish(lab_written);\n}}",
        before, after);
}

}  // namespace

ShaderSource hosted_source(const WholeShader& whole, const HostedVariant& variant) {
    Tokens tokens = whole.text.tokens;
    const auto rewrite = [&](WholeInput input, const std::string& value) {
        const WholeShader::Constant& constant = whole.constants.at(input);
        const bool is_float = constant.initial_value.find('.') != std::string::npos;
        tokens.replace(constant.value_at, constant.value_end,
                       value + (input == WholeInput::Bias               ? ""
                                : is_float                              ? ".0"
                                : constant.initial_value.ends_with('u') ? "u"
                                                                        : ""));
    };
    if (variant.kernel_size) rewrite(WholeInput::KernelSize, std::to_string(*variant.kernel_size));
    if (variant.bias) rewrite(WholeInput::Bias, fmt::format("{:e}", *variant.bias));

    rename_word(tokens, "main", "lab_main");
    rename_word(tokens, "gl_FragCoord", "lab_frag_coord()");
    std::string head = take_extensions(tokens) + (variant.is_trial ? "#define LAB_TRIAL\n" : "") +
                       built_in_text("host/prelude.glsl");
    for (std::size_t n = 0; n < whole.variables.size(); ++n)
        if (whole.variables[n].storage == "in") head += fmt::format("uniform mat3 lab_in_{};\n", n);
    for (const auto& [name, value] : variant.macros) head += fmt::format("#define {} {}\n", name, value);
    const std::string tail = serve_ins_and_outs(whole, tokens);

    wrap_texture_reads(tokens, [&](const std::string& sampler) -> std::optional<int> {
        int number = static_cast<int>(whole.variables.size()) - 1;
        while (number >= 0 && whole.variables[number].name != sampler) --number;
        const bool is_ours =
            number >= 0 && (number == variant.noise_sampler || number == variant.kernel_sampler);
        return variant.is_trial || is_ours ? std::optional(number) : std::nullopt;
    });
    guard_loops(tokens, variant.is_trial ? Loops::All : Loops::Uncounted);
    tokens.wrap(0, tokens.size(), head, tail);
    return tokens.written_to(whole.source);
}

ShaderSource guarded_source(const ShaderSource& source, bool is_trial) {
    Tokens tokens(source, method_library().lines().size());
    guard_loops(tokens, is_trial ? Loops::All : Loops::Uncounted);
    if (is_trial) rename_word(tokens, "occlusion", "lab_occlusion");
    tokens.wrap(0, tokens.size(), built_in_text("host/loop_guard.glsl"), !is_trial ? "" : R"(
        float occlusion(Pixel pixel) {
            bool is_finite = (floatBitsToUint(lab_occlusion(pixel)) & 0x7F800000u) != 0x7F800000u;
            return lab_ran_out() ? 1.0 : is_finite ? 0.0 : 0.5;
        })");
    return tokens.written_to(source);
}

}  // namespace ssao
