#pragma once

#include "viewer/state/draft.h"
#include "viewer/state/shader_status.h"

// The panel's form of --bind and --assume.
namespace ssao::viewer {

/// A menu for each variable of the running shader, and for each of its conventions.
void draw_input_rows(const Draft& draft, const Fit& fit);

/// A menu for each unfilled variable, and a button that tries the shader again. `chosen` keeps the choices.
void draw_refused_rows(const Draft& draft, const ShaderStatus::Refused& refused,
                       std::map<std::string, Binding>& chosen);

}  // namespace ssao::viewer
