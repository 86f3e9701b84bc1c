#pragma once

#include <algorithm>
#include <array>
#include <glm/vec4.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "glsl/declarations.h"

namespace ssao {

/// What we can give a uniform or an `in` variable of a whole shader.
enum class WholeInput {
    PositionsAndDepth,
    Positions,
    NormalsAndDepth,
    Normals,
    LinearDepth,
    Depth,
    Albedo,
    Noise,
    Kernel,
    InverseViewProjection,
    InverseProjection,
    ViewProjection,
    Projection,
    InverseView,
    View,
    Eye,
    Forward,
    Radius,  // from here to Intensity, they follow the option of that name
    Bias,
    KernelSize,
    Power,
    Intensity,
    NoiseScale,
    NoiseSize,
    ScreenSize,
    ScreenWidth,
    ScreenHeight,
    TexelSize,
    Near,
    Far,
    NearAndFar,
    Aspect,
    TanHalfFov,
    Uv,  // from here to BackwardRay, for `in` variables
    Ndc,
    ViewRay,
    FarRay,
    BackwardRay,
    Own,      // its slider, or the value that the shader gives it
    Numbers,  // those of the binding
    Nothing,
};

struct Binding {
    WholeInput input = WholeInput::Nothing;
    // For Numbers: each component is an input of its own, such as the radius, or else a number.
    glm::vec4 numbers{0.0F};
    std::array<std::optional<WholeInput>, 4> parts{};

    bool gives(WholeInput wanted) const {
        return input == wanted || std::count(parts.begin(), parts.end(), wanted) > 0;
    }
    bool operator==(const Binding&) const = default;
};

/// What a variable stands for, going by its type and the usual spellings of its name: gPosition,
/// u_positionTex and PositionMap are all the positions.
std::optional<WholeInput> input_named(const Declaration& variable);
/// A weaker guess, from a part of its name: lensProjection has "proj" in it.
std::optional<WholeInput> input_hinted(const Declaration& variable);
/// All that its type allows.
std::vector<WholeInput> inputs_for(const Declaration& variable);

/// As --bind takes it, such as "inverse-projection" or "0.5".
std::string name_of(const Binding& binding);
/// Such as "the inverse projection".
std::string meaning_of(const Binding& binding);

/// Reads the option `bind`: "auto", or NAME=INPUT with commas between. Throws a UsageError.
std::map<std::string, Binding> parse_bindings(std::string_view text);
std::string write_bindings(const std::map<std::string, Binding>& bindings);

/// Splits "a=1,b=2,3" into a=1 and b=2,3, and gives nothing for "auto". A UsageError names `option`.
std::vector<std::pair<std::string, std::string>> split_pairs(std::string_view option, std::string_view text);

}  // namespace ssao
