#include "settings/methods/candidates.h"

#include <algorithm>

namespace ssao {
namespace {

class CandidateLister {
public:
    using enum WholeInput;
    using Variable = WholeShader::Variable;
    using Evidence = WholeShader::Evidence;

    explicit CandidateLister(WholeShader& whole) : whole_(whole), tokens_(whole.text.tokens) {}

    void run() {
        for (Variable& variable : whole_.variables)
            if (variable.candidates.empty()) guess_from_hints(variable);
        for (Variable& variable : whole_.variables) {
            variable.is_read_as_0_to_1 = variable.type == "sampler2D" && is_expanded(variable);
            if (variable.candidates.empty()) {
                guess_from_type(variable);
            } else {
                add_other_meanings(variable);
            }
        }
    }

private:
    /// Whether a variable other than those known by type alone stands for one of these.
    bool has(std::initializer_list<WholeInput> inputs) const {
        return std::any_of(whole_.variables.begin(), whole_.variables.end(), [&](const Variable& variable) {
            return variable.evidence != Evidence::Type &&
                   std::count(inputs.begin(), inputs.end(), variable.candidates.front().input) > 0;
        });
    }

    static void add(Variable& variable, std::initializer_list<WholeInput> inputs) {
        for (const WholeInput input : inputs)
            if (std::count(variable.candidates.begin(), variable.candidates.end(), Binding{input}) == 0)
                variable.candidates.push_back({input});
    }

    bool bounds_a_loop(const Variable& variable) const {
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            if (tokens_[i] != "for") continue;
            const std::size_t condition = tokens_.find(i + 2, ";") + 1;
            for (std::size_t at = condition, end = tokens_.find(condition, ";"); at < end; ++at)
                if (tokens_[at] == variable.own_name()) return true;
        }
        return false;
    }

    /// Whether a statement that reads the sampler goes on to subtract 1 or 0.5.
    bool is_expanded(const Variable& sampler) const {
        for (std::size_t i = 0; i < tokens_.size(); ++i) {
            if (tokens_[i] != sampler.own_name() || tokens_[i + 1] != ",") continue;
            for (std::size_t at = tokens_.find(i, ")"); at < tokens_.size() && tokens_[at] != ";"; ++at) {
                const std::optional<double> next =
                    whole_.text.number(tokens_[tokens_[at + 2] == "(" ? at + 3 : at + 1]);
                if (tokens_[at] == "-" && (next == 1.0 || next == 0.5)) return true;
            }
        }
        return false;
    }

    void guess_from_hints(Variable& variable) const {
        std::optional<WholeInput> input = input_hinted(variable);
        if (!input && variable.storage == "in" && variable.type == "vec2") input = Uv;
        if (!input && variable.array_size && !inputs_for(variable).empty()) input = Kernel;
        if (!input && (variable.type == "int" || variable.type == "uint") && bounds_a_loop(variable) &&
            std::any_of(whole_.variables.begin(), whole_.variables.end(),
                        [](const Variable& v) { return v.array_size.has_value(); }))
            input = KernelSize;
        if (!input || has({*input}) || whole_.constant(*input)) return;
        variable.candidates = {{*input}};
        variable.evidence = Evidence::Hint;
    }

    void add_other_meanings(Variable& variable) const {
        const WholeInput first = variable.candidates.front().input;
        const bool reads_alpha = whole_.mentions("w") || whole_.mentions("a");
        const bool has_depths = has({Positions, PositionsAndDepth, Depth, LinearDepth});
        if (first == PositionsAndDepth) add(variable, {Depth});
        if (first == Positions && reads_alpha) add(variable, {PositionsAndDepth});
        if (first == Normals && !has_depths) add(variable, {NormalsAndDepth});
        if (first == ViewRay) add(variable, {FarRay, BackwardRay, Ndc});
        if (variable.evidence == Evidence::Hint && variable.type == "vec2" && variable.storage == "uniform")
            add(variable, {NoiseScale, ScreenSize, TexelSize});
        if (variable.evidence == Evidence::Hint && variable.type == "float") add(variable, {Own});
        if (first == KernelSize && variable.type == "float" && !bounds_a_loop(variable) && !has({Radius}) &&
            !whole_.constant(Radius) && is_a_factor(variable)) {
            variable.candidates = {{Radius}};  // "the size of the kernel"
            variable.evidence = Evidence::Hint;
        }
    }

    bool is_a_factor(const Variable& variable) const {
        return std::any_of(tokens_.list.begin(), tokens_.list.end(), [&](const Token& token) {
            return token.text == variable.own_name() &&
                   (tokens_[token.index - 1] == "*" || tokens_[token.index + 1] == "*");
        });
    }

    /// Only what the shader still lacks, so that a variable for something else is reported and not filled.
    void guess_from_type(Variable& variable) const {
        const std::string type = variable.type + (variable.array_size ? "[]" : "");
        if (variable.storage == "in") {
            if (!inputs_for(variable).empty())
                add(variable, {has({Uv}) ? ViewRay : Uv, ViewRay, FarRay, BackwardRay, Ndc});
        } else if (type == "sampler2D") {
            if (!has({Positions, PositionsAndDepth, NormalsAndDepth, Depth, LinearDepth}))
                add(variable, {Positions, Depth});
            if (!has({Normals, NormalsAndDepth})) add(variable, {Normals});
            if (!has({Noise})) add(variable, {Noise});
        } else if (type == "mat4") {
            if (!has({Projection, ViewProjection})) add(variable, {Projection});
            if (!has({InverseProjection, InverseViewProjection, Positions}))
                add(variable, {InverseProjection});
        } else if (type == "vec2") {
            if (!has({NoiseScale, ScreenSize, ScreenWidth, TexelSize}))
                add(variable, {NoiseScale, ScreenSize, TexelSize});
        } else if (type == "float") {
            add(variable, {Own, has({Bias}) || whole_.constant(Bias) ? Own : Bias, Numbers});
        } else if (type == "int" || type == "uint" || type == "bool") {
            add(variable, {Own});
        }
        if (variable.candidates.empty()) add(variable, {Nothing});
    }

    WholeShader& whole_;
    const Tokens& tokens_;
};

}  // namespace

void list_candidates(WholeShader& whole) { CandidateLister(whole).run(); }

}  // namespace ssao
