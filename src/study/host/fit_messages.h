#pragma once

#include "base/error.h"
#include "study/host/fitting.h"

// What the user is told of a fit.
namespace ssao {

class EndlessLoop : public Error {
public:
    explicit EndlessLoop(const Method& method);
};

/// One line that lists them all, with what each could be bound to.
class UnfilledInputs : public Error {
public:
    UnfilledInputs(const WholeShader& whole, const std::vector<const Declaration*>& unfilled);
    std::vector<std::string> names;
};

/// What `bindings` has for the variable, under its full name or, for a member of a struct, its own.
const Binding* given_binding(const std::map<std::string, Binding>& bindings, const Declaration& variable);
/// Throws a UsageError if the variable's type cannot take that input.
void refuse_unsuitable(const Method& method, const Declaration& variable, const Binding& binding);

/// A sentence for each thing in the fit that is neither the tutorial's way nor given.
std::vector<std::string> assumptions_of(const Method& method, const Fit& fit, const Given& given);
/// Bindings that name nothing, and uniforms without a value. Each goes after the shader's name.
std::vector<std::string> warnings_of(const Method& method, const Fit& fit, const Given& given);

}  // namespace ssao
