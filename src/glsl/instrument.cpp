#include "glsl/instrument.h"

#include <fmt/format.h>

#include <set>

namespace ssao {

void guard_loops(Tokens& tokens, Loops loops) {
    const Tokens plain = tokens;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        const bool is_for = plain[i] == "for";
        if ((!is_for && plain[i] != "while") || plain[i + 1] != "(") continue;
        const std::size_t condition = is_for ? plain.find(i + 2, ";") + 1 : i + 2;
        const std::size_t end = plain.find(condition, ";)");
        if (is_for && loops == Loops::Uncounted && plain[condition + 1] == "<") {
            const std::string counter(plain[condition]);
            const std::string step = plain.joined(end + 1, plain.find(end + 1, ")"));
            if (step == "++" + counter || step == counter + "++") continue;
        }
        if (condition == end) tokens.wrap(end, end + 1, "lab_step()", "");
        tokens.wrap(condition, end, "(", ") && lab_step()");
    }
}

void wrap_texture_reads(Tokens& tokens,
                        const std::function<std::optional<int>(const std::string&)>& number_of) {
    static const std::set<std::string_view> reads = {"texture",          "textureLod",    "textureOffset",
                                                     "textureLodOffset", "textureGrad",   "textureProj",
                                                     "texelFetch",       "textureGather", "texelFetchOffset"};
    const Tokens plain = tokens;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        if (!reads.contains(plain[i]) || plain[i + 1] != "(") continue;
        const std::size_t comma = plain.find(i + 2, ",)");
        if (plain[comma] != ",") continue;
        if (const std::optional<int> number = number_of(plain.joined(i + 2, comma)))
            tokens.wrap(comma + 1, plain.find(comma + 1, ",)"), fmt::format("lab_read({}, ", *number), ")");
    }
}

void rename_word(Tokens& tokens, std::string_view word, std::string_view to) {
    for (Token& token : tokens.list)
        if (token.text == word) token.text = to;
}

}  // namespace ssao
