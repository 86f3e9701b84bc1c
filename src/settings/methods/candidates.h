#pragma once

#include "settings/methods/whole_shader.h"

namespace ssao {

/// Lists what each variable may stand for, from its type, a part of its name and how the shader uses it.
/// A variable with one of the usual names already has one candidate, and gains more only if programs use that
/// name for several things: trying others would hide bugs.
void list_candidates(WholeShader& whole);

}  // namespace ssao
