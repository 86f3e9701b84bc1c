// The frame: four passes, each taking its inputs and returning its output.
// Their code is in passes/, and their shaders are in shaders/passes/.
#include "study/frame/frame.h"

namespace ssao {

FrameBuffers Frame::draw(const Setup& setup) {
    const auto surfaces = draw_gbuffer(setup);                 // 1. what each pixel shows
    const auto noisy = draw_occlusion(surfaces, setup);        // 2. how much is in the way
    const auto ao = draw_blur(noisy, surfaces, setup);         // 3. cancel the noise
    const auto picture = draw_composite(surfaces, ao, setup);  // 4. light it
    return {surfaces, noisy, ao, picture};
}

}  // namespace ssao
