#include "render/passes/occlusion_pass.h"

#include "base/limits.h"

namespace ssao {
namespace {

/// A kernel as a uniform block of lib/method.glsl.
gl::Buffer kernel_block(std::vector<glm::vec4> points) {
    points.resize(limits::kKernelSize);
    return gl::Buffer(std::span(points).size_bytes(), points.data());
}

}  // namespace

const gl::Texture& OcclusionPass::draw(const GBuffer& surfaces, gl::Programs& method,
                                       const OcclusionOptions& options, const ExtraInputs& extra) {
    occlusion_.fit({"occlusion", ao_target_size(surfaces.camera.size, options.step), options.format});
    gl::Target target = gl::averaging_into(occlusion_, options.kernel.frame);
    if (options.bent_normals)
        target.colors.push_back(&bends_.fit({"bends", occlusion_.size(), gl::Format::RGBA16F}));
    screen_.draw_in_bands(use(surfaces, method, options, extra), target, options.kernel.size);
    return occlusion_;
}

gl::Program& OcclusionPass::use(const GBuffer& surfaces, gl::Programs& method,
                                const OcclusionOptions& options, const ExtraInputs& extra) {
    if (uploaded_ != options.kernel) upload_kernel(options.kernel);

    gl::Program& program = method.use(defines(surfaces.positions != nullptr, options, extra.defines));
    set_ao_texels(program, surfaces, options.step)
        .set("kernel_size", options.kernel.size)
        .set("radius", options.radius)
        .set("bias", options.bias)
        .set("power", options.power)
        .set("intensity", options.intensity)
        .set("HemisphereKernel", &hemisphere_)
        .set("SphereKernel", &sphere_)
        .set("noise_tile", &noise_)
        .set("per_noise_texel", 1.0F / static_cast<float>(noise_.size().x));
    if (extra.set_uniforms) extra.set_uniforms(program);
    return program;
}

gl::Defines OcclusionPass::defines(bool stored_positions, const OcclusionOptions& options,
                                   gl::Defines extra) {
    const KernelOptions& kernel = options.kernel;
    extra.insert(extra.end(), {gl::define_if(stored_positions, "STORED_POSITIONS"),
                               gl::define_if(kernel.shape != KernelShape::Clustered, "SPIRAL_KERNEL"),
                               kernel.shape == KernelShape::Rays
                                   ? "POINTS_PER_RAY " + std::to_string(points_per_ray(kernel.size))
                                   : "",
                               gl::define_if(options.clamps_normals, "CLAMPED_NORMALS"),
                               gl::define_if(options.bent_normals, "BENT_NORMALS")});
    return extra;
}

void OcclusionPass::upload_kernel(const KernelOptions& kernel) {
    const FloatImage tile = noise_tile(kernel.noise_size, kernel.seed, kernel.noise_offset + kernel.frame);
    noise_ =
        gl::Texture({"noise tile", tile.size, gl::Format::RGBA32F, gl::Sampling::Tiled}, tile.pixels.data());
    hemisphere_ =
        kernel_block(kernel.shape == KernelShape::Rays
                         ? ray_kernel(kernel.size / points_per_ray(kernel.size), kernel.seed, kernel.frame)
                         : hemisphere_kernel(kernel.shape, kernel.size, kernel.seed, kernel.frame));
    sphere_ = kernel_block(sphere_kernel(kernel.size, kernel.seed, kernel.frame));
    uploaded_ = kernel;
}

}  // namespace ssao
