// Hemisphere SSAO, after John Chapman, "SSAO Tutorial" (2013), and Joey de Vries, LearnOpenGL.
// A Monte Carlo estimate of the AO integral: the share of the kernel's rays that pass behind the depth buffer.
// The default kernel tests four points on each ray. With one, this is the tutorials' count of hidden points.
#include "methods/hemisphere/kernel.glsl"
#include "methods/hemisphere/bias.glsl"
#include "methods/hemisphere/range_check.glsl"
#include "methods/hemisphere/notes.glsl"

float occlusion(Pixel pixel) {
    // The TBN matrix (tangent, bitangent, normal) takes tangent space to view space. The noise rotates it,
    // and the radius scales it.
    mat3 tbn = radius * random_basis(pixel);
    float jitter = noise_at(pixel).y;
    SlopeBias slope = slope_bias_at(pixel);

    float blocked_rays = 0.0;
    for (int i = 0; i < ray_count(); ++i) {
        vec3 ray = tbn * kernel_ray(i, jitter);
        float blocked = 0.0;
        for (int j = 0; j < kPointsPerRay; ++j) {
            vec3 offset = ray * distance_along_ray(i, j, jitter);
            vec3 point = pixel.position + offset;

            // Project the point (the perspective divide), and read the depth of the surface that shows there.
            float surface_depth = depth_at(uv_of(point));
            float behind = -point.z - surface_depth;
            bool is_hidden = behind >= bias + slope_scaled_bias(slope, offset);

            // Range check: a surface far in front of the point is another object, and must not occlude it.
            float weight = range_weight(behind, abs(pixel.depth - surface_depth), ray);
            if (is_hidden) blocked = max(blocked, weight);
            note_point(point, surface_depth, is_hidden, weight);  // for the inspector
        }
        blocked_rays += blocked;
        note_ray(pixel, ray, blocked);  // for the inspector and bent normals
    }
    return blocked_rays / float(ray_count());
}
