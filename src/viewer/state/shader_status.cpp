#include "viewer/state/shader_status.h"

#include "study/check/checks.h"
#include "study/host/fit_messages.h"

namespace ssao::viewer {

void ShaderStatus::compile(Renderer& renderer, const Setup& setup) {
    try {
        renderer.compile(setup);
    } catch (const UnfilledInputs& error) {
        refused_ = {setup.method, error.names};
        throw;
    }
    const std::string given = setup.settings.occlusion.bind + setup.settings.occlusion.assume;
    if (setup.method == method_ && given == given_) return;
    notes_ = loading_notes(renderer.test_bench(), setup);
    if (setup.method->whole) fit_ = renderer.test_bench().fit(setup);
    method_ = setup.method;
    given_ = given;
    refused_ = {};
}

}  // namespace ssao::viewer
