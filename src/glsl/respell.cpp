#include "glsl/respell.h"

#include <map>

#include "base/limits.h"
#include "glsl/tokens.h"

namespace ssao {
namespace {

void respell_words(Tokens& tokens) {
    static const std::map<std::string_view, std::string_view> new_words = {
        {"varying", "in"},
        {"texture2D", "texture"},
        {"texture2DLod", "textureLod"},
        {"texture2DLodEXT", "textureLod"},
        {"texture2DProj", "textureProj"},
        {"texture1D", "texture"},
        {"sampler1D", "sampler2D"},    // host/prelude.glsl widens its coordinate
        {"sampler2DMS", "sampler2D"},  // with one sample
        {"sample", "lab_sample"},      // a keyword since GLSL 400, which some drivers let pass
        {"require", "enable"},         // an #extension that the driver lacks may not be needed
        {"smooth", ""},
        {"flat", ""},
        {"noperspective", ""},
        {"centroid", ""},
        {"readonly", ""},
        {"restrict", ""},
    };
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i] == "layout" && tokens[i + 1] == "(") {
            tokens.replace(i, tokens.find(i + 2, ")") + 1, "");
        } else if (tokens[i] == "gl_FragColor" || tokens.joined(i, i + 4) == "gl_FragData[0]") {
            tokens.replace(i, tokens[i] == "gl_FragColor" ? i + 1 : i + 4, "lab_frag_color");
        } else if (const auto found = new_words.find(tokens[i]); found != new_words.end()) {
            tokens.list[i].text = found->second;
        }
    }
}

/// `at` is the storage qualifier in "uniform Name { members } instance;", where the instance is optional.
void respell_block(Tokens& tokens, std::size_t at) {
    const std::string storage = tokens[at] == "in" ? "in " : "uniform ";
    const std::size_t close = tokens.find(at + 3, "}");
    for (std::size_t i = at + 3; i < close; ++i) {
        if (tokens[i] == "uniform" || tokens[i] == "in") tokens.replace(i, i + 1, "");
        if (tokens[i] == "[" && tokens[i + 1] == "]")
            tokens.list[i].text += std::to_string(limits::kKernelSize);
    }
    if (tokens[close + 1] != ";") {
        tokens.replace(at, at + 2, storage + "struct lab_" + std::string(tokens[at + 1]));
        return;
    }
    for (std::size_t member = at + 3; member < close;) {
        const std::size_t end = tokens.find(member, ";");
        while (member < end && tokens.list[member].is_in_directive) ++member;
        if (end < close) tokens.list[member].text.insert(0, storage);
        member = end + 1;
    }
    tokens.replace(at, at + 3, "");
    tokens.replace(close, close + 2, "");
}

}  // namespace

ShaderSource respell_fragment_shader(const ShaderSource& source) {
    Tokens tokens(source);
    respell_words(tokens);
    for (std::size_t i = 0; i < tokens.size(); ++i)
        if ((tokens[i] == "uniform" || tokens[i] == "buffer" || tokens[i] == "in") && tokens[i + 2] == "{")
            respell_block(tokens, i);
    return tokens.written_to(source);
}

}  // namespace ssao
