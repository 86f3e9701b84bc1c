// The slope-scaled part of the bias. A depth read is up to half a pixel off. On a far or slanted floor that is more
// than any fixed bias, and the floor would occlude itself (acne).
#include "methods/hemisphere/kernel.glsl"

uniform bool slope_bias;  // default true: Adds more bias where a surface is far or slanted. It fades out as the bias goes to 0.
uniform float slope_bias_onset;  // default 0.005, range 0 to 0.5 [expert]: The bias, in radii, from which all of the slope bias is added. 0 adds it even with no bias, as old files need.

// For the point at `offset` from the pixel.
float slope_scaled_bias(Pixel pixel, vec3 offset) {
    float read_error = half_pixel_depth(pixel);
    if (kPointsPerRay > 1) {
        // A point that is well in front of the pixel's own plane is safe from it, and needs none.
        float clearance = dot(offset, pixel.normal) / max(abs(dot(pixel.normal, ray_at(pixel.uv))), 0.01);
        read_error = max(read_error - clearance, 0.0);
    }
    float share = bias >= slope_bias_onset * radius ? 1.0 : bias / (slope_bias_onset * radius);
    return slope_bias ? share * read_error : 0.0;
}
