#pragma once

#include <array>
#include <list>

#include "study/host/host_inputs.h"
#include "study/host/hosted_source.h"

namespace ssao {

/// The AO of a pixel whose loops ran out of steps.
constexpr float kRanOut = -3.0e38F;

/// The side of the tiles that trials draw, and of their noise. The mean of one is the AO after the blur.
constexpr int kTrialTile = 4;

struct TextureRead {
    int variable = -1;   // its sampler; -1 if that is the parameter of a function
    glm::vec2 at{0.0F};  // as the shader gave it
    bool counts_texels = false;
    bool operator==(const TextureRead&) const = default;
};
/// The reads of each pixel of a tile, in order. Rows count from the bottom.
using TileReads = std::array<std::vector<TextureRead>, std::size_t{kTrialTile} * kTrialTile>;

/// A read of the depth or position buffer, away from the pixel's own centre.
struct TracedSample {
    glm::vec2 uv{0.0F};
    std::optional<glm::vec3> point;  // in our view space, if the shader projected one to get there
};

/// Runs whole shaders, and watches what they read. Pixels count from the bottom left.
class ShaderHost {
public:
    /// A compile error is an Error with file and line.
    gl::Program& program(const HostRun& run, bool is_trial);

    /// The shader's AO for each texel of the occlusion target, not clamped.
    const gl::Texture& draw(const HostRun& run, bool keeps_output);
    const gl::Texture& ao() const { return ao_; }
    /// All that the shader wrote, if the last draw kept it.
    const gl::Texture& output() const { return output_; }

    /// The AO of tiles that begin `stride` pixels apart, packed together, with the bottom row first.
    GreyImage draw_trial(const HostRun& run, int stride);

    /// The first `most` reads in the tile that holds `texel` of the occlusion target.
    TileReads trace(const HostRun& run, glm::ivec2 texel, int most);
    /// `depth` is that of the texel's surface.
    std::vector<TracedSample> trace_samples(const HostRun& run, glm::ivec2 texel, float depth);

private:
    struct Compiled {
        MethodPointer method;
        HostedVariant variant;
        gl::Program program;
    };
    void draw_tiles(gl::Program& program, const HostRun& run, glm::ivec2 origin, int stride,
                    const gl::Target& target);

    std::list<Compiled> compiled_;  // the latest first
    HostInputs inputs_;
    gl::Screen screen_;
    gl::Framebuffer framebuffer_;
    gl::Texture ao_;
    gl::Texture output_;
};

}  // namespace ssao
