#pragma once

#include <string>

#include "glsl/annotations.h"
#include "glsl/declarations.h"
#include "settings/option.h"

namespace ssao {

/// A uniform of a method's shader that the user can set.
struct Parameter {
    Option option;
    std::string identifier;
    Value default_value;
    std::size_t line = 0;  // of its declaration in Method::source
    /// Switches and choices are written into the shader as constants, so that the branches not taken cost
    /// nothing. Numbers stay uniforms, so that dragging a slider compiles nothing.
    bool is_constant = false;
    bool switches_pyramid = false;
};

/// The parameter that an annotated uniform declares. Throws an Error if the annotation does not suit its
/// type.
Parameter make_parameter(const std::string& name, const Declaration& uniform, const Annotation& annotation);

/// Lower case with dashes, so that maxAngle is maxangle and max_angle is max-angle.
std::string option_name(std::string_view identifier);

}  // namespace ssao
