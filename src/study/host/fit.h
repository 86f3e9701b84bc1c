#pragma once

#include <algorithm>

#include "settings/methods/conventions.h"
#include "settings/methods/method.h"

namespace ssao {

/// How to play the program that a whole shader was written for.
struct Fit {
    Conventions conventions;
    std::vector<Binding> bindings;              // one for each of WholeShader::variables
    std::map<std::string, std::string> macros;  // that its program would define
    /// The scene is scaled so that our radius comes to this many of the shader's units. At 0 it is left
    /// alone.
    float radius = 0.0F;
    int samples_read = 0;  // as traced; 0 if not known

    // A noise scale that is fixed in the shader's text. At most one of these is set.
    glm::vec2 noise_tiles{0.0F};  // across the picture
    float noise_side = 0.0F;      // in pixels

    /// The first variable that gets `input`, or -1.
    int variable_for(WholeInput input) const {
        const auto found =
            std::find_if(bindings.begin(), bindings.end(), [&](const Binding& b) { return b.gives(input); });
        return found == bindings.end() ? -1 : static_cast<int>(found - bindings.begin());
    }
    template <class... Inputs>
    bool takes(Inputs... any_of) const {
        return ((variable_for(any_of) >= 0) || ...);
    }
    bool samples_a_sphere() const {
        return conventions.is(KernelCoding::Sphere) || conventions.is(KernelCoding::SphereZeroToOne);
    }
    bool takes_view_matrix() const {
        using enum WholeInput;
        return takes(View, InverseView, ViewProjection, InverseViewProjection, Eye, Forward);
    }
    /// Whether the shader has a constant for `input` that is rewritten as its option changes.
    bool rewrites(const WholeShader& whole, WholeInput input) const {
        const std::optional<double> value = whole.constant(input);
        return value && conventions.is(Constants::Follow) && !takes(input) &&
               (input == WholeInput::Bias || (input == WholeInput::KernelSize && takes(WholeInput::Kernel) &&
                                              *value <= whole.most_samples()));
    }
};

/// Whether a texture tells how far away each surface is.
inline bool holds_depth(WholeInput input) {
    using enum WholeInput;
    return input == Positions || input == PositionsAndDepth || input == NormalsAndDepth || input == Depth ||
           input == LinearDepth;
}

}  // namespace ssao
