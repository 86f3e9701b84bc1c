#include "render/passes/optional/bilateral_blur_pass.h"

namespace ssao {

const gl::Texture& BilateralBlurPass::draw(const gl::Texture& noisy, const GBuffer& surfaces,
                                           const BilateralOptions& options) {
    const auto blur = [&](const gl::Texture& source, glm::vec2 axis, const gl::Texture& target) {
        gl::Program& program = blur_programs_.use(
            {gl::constant("kSize", options.size), gl::constant("kIsTent", options.is_tent)});
        screen_.draw_in_bands(set_ao_texels(program, surfaces, options.step)
                                  .set("noisy", &source)
                                  .set("axis", axis)
                                  .set("tolerance", options.tolerance)
                                  .set("sharpness", options.normal_sharpness),
                              {.colors = {&target}}, 2 * options.size);
    };
    const gl::Format wide = noisy.description().format;
    blurred_.fit(blurred_target(noisy, options.step));
    blur(noisy, {1.0F, 0.0F}, rows_.fit({"blurred rows", noisy.size(), wide}));
    if (options.deband == 0.0F) {
        blur(rows_, {0.0F, 1.0F}, blurred_);
        return blurred_;
    }
    blur(rows_, {0.0F, 1.0F}, banded_.fit({"banded occlusion", noisy.size(), wide}));
    return screen_.draw(set_ao_texels(deband_programs_.use(), surfaces, options.step)
                            .set("banded", &banded_)
                            .set("limit", options.deband)
                            .set("radius", options.radius),
                        blurred_);
}

}  // namespace ssao
