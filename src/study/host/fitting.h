#pragma once

#include "study/host/trials.h"

namespace ssao {

/// What the user has said with the options `bind` and `assume`.
struct Given {
    std::map<std::string, Binding> bindings;
    Conventions conventions;

    explicit Given(const OcclusionSettings& settings)
        : bindings(parse_bindings(settings.bind)), conventions(parse_conventions(settings.assume)) {}
    bool operator==(const Given&) const = default;
};

/// Works out what is not given, by trying the shader on a corner. It departs from what the text suggests only
/// if the shader then draws that corner rightly, so that a bug is not explained away.
/// Throws an Error if the shader does not compile, and UnfilledInputs or EndlessLoop.
Fit fit_shader(Trials& trials, const Given& given);

}  // namespace ssao
