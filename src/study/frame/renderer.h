#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "gl/texture.h"
#include "reference/tracer.h"
#include "study/frame/inspection.h"
#include "study/frame/pass_cache.h"
#include "study/frame/sequence.h"
#include "study/frame/setup.h"

namespace ssao {

/// The clock is gl::best_clock().
enum class Timing {
    Off,
    Live,   // pass_times() gives what is known by now
    Exact,  // it waits for the frame to finish
};

/// What the passes hold for one pixel. Position and normal are in world space.
struct PixelValues {
    bool is_background = true;
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};
    float depth = 0.0F;
    float raw_ao = 1.0F;
    float ao = 1.0F;
    std::optional<float> reference;
    Color shown{0};
};

struct FrameBuffers;
struct FrameRequest;
struct Passes;
class TestBench;

/// What the window and the commands both draw with. frame.cpp runs its passes.
/// Pixels are counted from the top left. All that reads a result refers to the last draw.
class Renderer {
public:
    explicit Renderer(Timing timing = Timing::Off);
    ~Renderer();

    /// Compiles the method's shader. An Error names the file and line, and leaves the renderer as it was.
    void compile(const Setup& setup);
    /// Where that shader was tried, and can be checked.
    TestBench& test_bench();

    /// Redraws only the passes whose inputs have changed, and adds one frame to an unfinished accumulation.
    /// With nothing to do it costs nothing, and returns false.
    bool draw(const Setup& setup);
    bool converged() const;
    void draw_converged(const Setup& setup);
    /// A saved picture is the mean of these: `frame` counts from 0 to below setup.antialias(), in order.
    void draw_antialias_frame(const Setup& setup, int frame, Sequence sequence);
    /// Makes the next draw run every pass.
    void invalidate();
    /// Lets go of the scene that was last drawn, and keeps the compiled shaders. Nothing can be read until
    /// the next draw.
    void release_scene();

    /// Ray-traced AO for the views that need it. While there is none of the right size, they show AO as 1.
    void set_reference(std::shared_ptr<const GreyImage> reference);
    /// What ReferenceTracer::bent_normals gave for `camera`. With use-reference they replace the method's.
    void set_reference_bent_normals(const std::shared_ptr<const FloatImage>& normals, const Camera& camera);
    /// What the reference is traced from. This draws for itself, and leaves the frame alone.
    Image<SurfacePoint> surface_points(const Setup& setup);

    /// RGBA8, as it is shown and saved.
    const gl::Texture& picture() const;
    /// The signed difference in brightness of this picture from another of its size, in the error colours.
    const gl::Texture& difference_from(const Renderer& other);
    /// The view's own linear values: light, AO, view-space position and so on.
    FloatImage read_values() const;
    GreyImage read_ao() const;

    PixelValues values_at(glm::ivec2 pixel);
    /// Nothing on the background.
    std::optional<Inspection> inspect(glm::ivec2 pixel);
    /// Counted by the shader itself, over all accumulated frames, for each pixel of the picture that shows
    /// a surface. The blur's reads are left out.
    double depth_reads_per_pixel();

    /// Whether the option has any effect on the setup's picture.
    bool applies(const Option& option, const Setup& setup);

    /// The passes that the frame has, in order.
    std::vector<PassTime> pass_times();

private:
    void draw_frame(const Setup& setup, FrameRequest request);
    bool has_reference_of(glm::ivec2 size) const { return reference_ && reference_->size == size; }

    Timing timing_;
    std::unique_ptr<Passes> passes_;
    PassCache cache_;
    std::unique_ptr<FrameBuffers> buffers_;
    Setup drawn_;
    std::shared_ptr<const GreyImage> reference_;
    gl::Texture reference_texture_;
    Revision reference_revision_ = 0;
    std::shared_ptr<const FloatImage> true_bent_normals_;
    gl::Texture true_bent_texture_;
    Revision true_bent_revision_ = 0;
};

}  // namespace ssao
