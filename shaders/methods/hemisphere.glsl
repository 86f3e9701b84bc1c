// Hemisphere SSAO, after John Chapman, "SSAO Tutorial" (2013), and Joey de Vries, LearnOpenGL.
// Scatter points in the hemisphere above the pixel, and count those that lie behind the visible surface.
#include "methods/hemisphere/range_check.glsl"
#include "methods/hemisphere/notes.glsl"

uniform bool slope_bias;  // default true: Adds more bias where a surface is far or slanted, so that it does not occlude itself.

float occlusion(Pixel pixel) {
    // The TBN matrix (tangent, bitangent, normal) takes tangent space to view space. The noise rotates it.
    mat3 tbn = random_basis(pixel);
    float jitter = noise_at(pixel).y;
    float least_depth = bias + (slope_bias ? half_pixel_depth(pixel) : 0.0);

    float occluded = 0.0;
    for (int i = 0; i < kernel_size; ++i) {
        vec3 offset = radius * tbn * hemisphere_point(i, jitter);
        vec3 point = pixel.position + offset;

        // Project the point (the perspective divide), and read the depth of the surface that shows there.
        float surface_depth = depth_at(uv_of(point));
        float behind = -point.z - surface_depth;

        // Range check: a surface far in front of the point is another object, and must not occlude it.
        float weight = range_weight(behind, abs(pixel.depth - surface_depth), length(offset));
        occluded += behind >= least_depth ? weight : 0.0;
        note_point(point, offset, surface_depth, behind >= least_depth, weight);  // for the inspector
    }
    note_open_direction(pixel, occluded);  // for bent normals
    return occluded / float(kernel_size);
}
