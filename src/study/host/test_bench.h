#pragma once

#include "render/passes/optional/pyramid_pass.h"
#include "study/frame/setup.h"
#include "study/host/trials.h"

namespace ssao {

/// Runs any method on the test scenes, and remembers the fits of whole shaders. Its setups need no scene.
class TestBench {
public:
    ShaderHost& host() { return host_; }

    /// Throws if the user's shader does not compile, lacks inputs or has an endless loop.
    void vet(const Setup& setup);
    /// For a whole shader. Throws likewise.
    const Fit& fit(const Setup& setup) { return vetted(setup).fit; }
    Trials trials(const Setup& setup) {
        return {host_, stage_, setup.method, setup.settings.occlusion.parameters};
    }

    /// As ShaderHost::draw_trial, at power 1.
    GreyImage draw(const Setup& setup, const TestScene& scene, int stride);

private:
    struct Vetted {
        MethodPointer method;
        std::string given;  // the options bind and assume
        Fit fit;
    };
    const Vetted& vetted(const Setup& setup);
    /// An occlusion() function's AO, or with `is_trial` 1 less what guarded_source() makes it give.
    GreyImage draw_function(const Setup& setup, const TestScene& scene, bool is_trial);

    ShaderHost host_;
    TestStage stage_;
    std::list<Vetted> vetted_;  // the latest first

    OcclusionPass occlusion_;
    PyramidPass pyramid_;
    std::map<std::string, gl::Programs> functions_;  // by their text
};

}  // namespace ssao
