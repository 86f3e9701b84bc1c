#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "image/image.h"
#include "scene/camera.h"

// What a method's own shader did for one pixel, as it noted through lib/inspector.glsl. All in world space.
namespace ssao {

enum class SampleState { Open, Occluded, Dropped };

struct KernelSample {
    glm::vec3 position{0.0F};
    SampleState state = SampleState::Open;
    std::optional<glm::vec3> tested;  // for a point in space: the surface on its line of sight
    std::optional<float> thickness;   // for a point on a surface: how thick that was taken to be
    std::optional<float> term;        // what it adds to the method's sum
    bool ends_term = false;           // several samples may share one term, and this is the last of them
};

/// It runs from the direction to the eye toward `side`, and down to the tangent plane.
struct HalfSlice {
    glm::vec3 side{0.0F};       // unit length, at right angles to the direction to the eye
    float horizon = -1.0F;      // the cosine of its angle from the direction to the eye
    int sectors = 0;            // of equal cosine-weighted light; 0 if it has a horizon instead
    std::uint32_t blocked = 0;  // a bit for each, from the eye's
    std::optional<float> term;
    std::size_t first_sample = 0;  // the two halves of a slice may share their range of samples
    std::size_t end_sample = 0;
};

/// The occlusion pass's arithmetic, in the first of any accumulated frames.
struct ShaderSum {
    float terms = 0.0F;
    float divisor = 0.0F;    // 0 if the method notes no terms
    float occlusion = 0.0F;  // what it returned
    float visible = 1.0F;    // after the intensity
    float ao = 1.0F;         // after the power
};

struct Inspection {
    glm::ivec2 pixel{0};   // as asked for, from the top left
    glm::ivec2 shaded{0};  // the one that the shader ran for: at reduced resolution, a neighbour
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};  // as the method was given it
    float radius = 0.0F;     // the method's

    std::vector<KernelSample> samples;
    std::vector<HalfSlice> half_slices;
    bool is_cut_short = false;     // the shader made more notes than there is room for
    std::optional<ShaderSum> sum;  // none without a method, or for a shader with its own main

    float raw_ao = 1.0F;  // of `shaded`, as the occlusion pass stored it
    float ao = 1.0F;      // of `pixel`, after the blur

    /// What the G-buffer holds for `pixel`.
    glm::vec3 pixel_position{0.0F};
    glm::vec3 pixel_normal{0.0F};

    Camera camera;
    GreyImage depths;  // of every pixel, in scene units; 0 on the background
};

}  // namespace ssao
