#include "render/passes/blur_pass.h"

#include "render/ao_texel.h"

namespace ssao {

const gl::Texture& BlurPass::draw(const gl::Texture& noisy, const GBuffer& surfaces, const Setup& setup) {
    const BlurSettings& blur = setup.settings.blur;
    const auto prepared = [&](gl::Program& program) -> gl::Program& {
        return set_ao_texels(program, surfaces, setup.settings)
            .set("tolerance", static_cast<float>(blur.tolerance * setup.radius()))
            .set("sharpness", static_cast<float>(blur.normal_sharpness))
            .set("size", blur.size)
            .set("noisy", &noisy);
    };
    // The upsample still needs the depth and normal beside each value.
    const bool is_last = setup.settings.occlusion.resolution == Resolution::Full;
    const gl::Format wide = wide_texel_format(setup.settings);
    blurred_.fit({"blurred occlusion", noisy.size(), is_last ? gl::Format::R8 : wide});

    if (blur.kind == Blur::Box) {
        rows_.fit({"blurred rows", noisy.size(), gl::Format::RG32F});
        const std::string edges = gl::define_if(blur.stops_at_edges, "STOP_AT_EDGES");
        screen_.draw(prepared(box_.use({edges, "ROWS"})), rows_);
        return screen_.draw(prepared(box_.use({edges})).set("row_sums", &rows_), blurred_);
    }
    rows_.fit({"blurred rows", noisy.size(), wide});
    const gl::Defines shape{gl::define_if(blur.is_tent, "TENT"), "size " + std::to_string(blur.size)};
    screen_.draw(prepared(bilateral_.use(shape)).set("axis", glm::vec2(1.0F, 0.0F)), rows_);
    const gl::Program& columns =
        prepared(bilateral_.use(shape)).set("axis", glm::vec2(0.0F, 1.0F)).set("noisy", &rows_);
    if (blur.deband == 0.0) return screen_.draw(columns, blurred_);

    screen_.draw(columns, banded_.fit({"banded occlusion", noisy.size(), wide}));
    return screen_.draw(prepared(deband_.use({}))
                            .set("banded", &banded_)
                            .set("limit", static_cast<float>(blur.deband))
                            .set("radius", static_cast<float>(setup.radius())),
                        blurred_);
}

}  // namespace ssao
