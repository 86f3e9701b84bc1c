#pragma once

#include "study/frame/renderer.h"
#include "study/host/fit.h"

namespace ssao::viewer {

/// What was found on loading the user's shader.
class ShaderStatus {
public:
    /// A shader that was refused as nothing fills some of its variables, which the panel offers to bind.
    struct Refused {
        MethodPointer method;
        std::vector<std::string> unfilled;
    };

    /// Compiles the setup's method, and checks it if it is new. Throws as Renderer::compile does.
    void compile(Renderer& renderer, const Setup& setup);

    const std::vector<std::string>& notes() const { return notes_; }
    /// Null unless `method` is the whole shader that was compiled last.
    const Fit* fit_of(const MethodPointer& method) const {
        return method == method_ && method->whole ? &fit_ : nullptr;
    }
    const Refused& refused() const { return refused_; }

private:
    MethodPointer method_;
    std::string given_;  // the options bind and assume
    std::vector<std::string> notes_;
    Fit fit_;
    Refused refused_;
};

}  // namespace ssao::viewer
