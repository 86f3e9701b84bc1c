#pragma once

#include <algorithm>
#include <glm/vec4.hpp>
#include <vector>

#include "image/image.h"
#include "settings/choices.h"

// The sample kernels, in tangent space, and the noise texture. Each accumulated `frame` gets its own.
namespace ssao {

struct KernelOptions {
    int size = 48;
    KernelShape shape = KernelShape::Rays;
    int noise_size = 4;
    int seed = 1;
    int frame = 0;
    int noise_offset = 0;  // added to the frame for the noise alone, so that a moving camera gets new noise
    bool operator==(const KernelOptions&) const = default;
};

/// Points in the unit hemisphere about +Z, crowded toward the centre (Chapman 2013). w is unused.
std::vector<glm::vec4> clustered_kernel(int size, int seed, int frame = 0);

/// The depth reads that KernelShape::Rays spends on each ray.
inline int points_per_ray(int kernel_size) { return std::min(kernel_size, 4); }

/// Cosine-weighted unit vectors in that hemisphere, on a spiral. w, from 0 to 1, shifts the points along
/// each, so that no two rays are tested at the same distances.
std::vector<glm::vec4> ray_kernel(int rays, int seed, int frame = 0);

/// Points that fill that hemisphere: cosine-weighted directions on a spiral, with evenly stepped lengths,
/// which are also in w.
std::vector<glm::vec4> spiral_kernel(int size, int seed, int frame = 0);

/// A kernel of loose points. A shader that does not march rays gets the spiral in their place.
inline std::vector<glm::vec4> hemisphere_kernel(KernelShape shape, int size, int seed, int frame) {
    return shape == KernelShape::Clustered ? clustered_kernel(size, seed, frame)
                                           : spiral_kernel(size, seed, frame);
}

/// Points spread through the unit ball. w is unused.
std::vector<glm::vec4> sphere_kernel(int size, int seed, int frame = 0);

/// A square tile of four numbers from 0 to 1 a pixel. Each channel holds every step of 1 / size^2 once, so
/// a blur as wide as the tile averages them all. Size 0 gives one pixel: no noise.
FloatImage noise_tile(int size, int seed, int frame = 0);

}  // namespace ssao
