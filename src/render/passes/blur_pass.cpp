#include "render/passes/blur_pass.h"

namespace ssao {

const gl::Texture& BlurPass::draw(const gl::Texture& noisy, const GBuffer& surfaces,
                                  const BlurOptions& options) {
    const auto program_for = [&](bool along_rows) -> gl::Program& {
        gl::Program& program =
            programs_.use({gl::constant("kSize", options.size), gl::constant("kAlongRows", along_rows),
                           gl::constant("kStopsAtEdges", options.stops_at_edges)});
        return set_ao_texels(program, surfaces, options.step)
            .set("noisy", &noisy)
            .set("tolerance", options.tolerance);
    };
    row_sums_.fit({"blurred rows", noisy.size(), gl::Format::RG32F});
    blurred_.fit(blurred_target(noisy, options.step));

    const int reads = 2 * options.size;  // AO and depth
    screen_.draw_in_bands(program_for(true), {.colors = {&row_sums_}}, reads);
    screen_.draw_in_bands(program_for(false).set("row_sums", &row_sums_).set("power", options.power),
                          {.colors = {&blurred_}}, reads);
    return blurred_;
}

}  // namespace ssao
