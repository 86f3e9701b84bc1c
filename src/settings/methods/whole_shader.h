#pragma once

#include <string>
#include <vector>

#include "glsl/declarations.h"
#include "settings/methods/shader_inputs.h"

namespace ssao {

/// What the text tells of a fragment shader with its own main(). study/host/ finds the rest by running it.
struct WholeShader {
    enum class Evidence {
        Name,  // one of the usual spellings
        Hint,  // a part of its name, or how it is used
        Type,  // holds only if the shader then draws good AO
    };
    /// A uniform or an `in` variable that the shader uses.
    struct Variable : Declaration {
        std::vector<Binding> candidates;  // the likeliest first; never empty
        Evidence evidence = Evidence::Type;
        bool is_read_as_0_to_1 = false;  // as in texture(...) * 2.0 - 1.0
    };
    /// A variable or macro with a fixed value, where another shader would have a uniform.
    struct Constant : Declaration {
        double value = 0.0;
    };

    ShaderSource source;  // respelt
    Declarations text;    // of that
    std::vector<Variable> variables;
    std::string output;  // the name of the one that holds the AO
    std::map<WholeInput, Constant> constants;
    bool is_for_vulkan = false;
    int array_size = 0;  // of its kernel, if the text tells

    std::optional<double> constant(WholeInput input) const;
    int most_samples() const;
    /// Its constant bias as a share of its radius.
    std::optional<double> bias_ratio() const;
    bool mentions(const std::string& word) const { return text.mentions.contains(word); }
};

/// The radius that the tutorial's scene is made for. Constants such as a bias of 0.025 go with it.
constexpr double kTutorialRadius = 0.5;

struct Method;

/// Makes `method`, whose source is the user's file alone, a whole shader, and makes parameters of the scalars
/// that it has no usual name for. A mistake is an Error with file and line.
void read_whole_shader(Method& method);

}  // namespace ssao
