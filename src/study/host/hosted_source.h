#pragma once

#include "settings/methods/method.h"

namespace ssao {

/// What is compiled into a whole shader's program, besides its text.
struct HostedVariant {
    bool is_trial = false;   // guards every loop, and can trace every read
    int noise_sampler = -1;  // indices of variables
    int kernel_sampler = -1;
    std::optional<int> kernel_size;  // new values of its constants
    std::optional<double> bias;
    std::map<std::string, std::string> macros;
    bool operator==(const HostedVariant&) const = default;
};

/// The shader between host/prelude.glsl and a main() of ours, which sets its `in` variables, calls its own
/// main() and passes its output on. Variable number n of those is set from the uniform lab_in_n.
ShaderSource hosted_source(const WholeShader& whole, const HostedVariant& variant);

/// The source of a user's occlusion() function, with its loops guarded. In a trial, the function gives 0 for
/// a finite result, 0.5 for any other, and 1 if it ran out of steps.
ShaderSource guarded_source(const ShaderSource& source, bool is_trial);

}  // namespace ssao
