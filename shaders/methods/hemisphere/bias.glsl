// The slope-scaled part of the bias. A depth read is up to half a pixel off. On a far or slanted floor that is more
// than any fixed bias, and the floor would occlude itself (acne).
#include "methods/hemisphere/kernel.glsl"

uniform bool slope_bias;  // default true: Adds more bias where a surface is far or slanted. It fades out as the bias goes to 0.
uniform float slope_bias_onset;  // default 0.005, range 0 to 0.5 [expert]: The bias, in radii, from which all of the slope bias is added. 0 adds it even with no bias, as old files need.

struct SlopeBias {
    float read_error;  // in depth
    vec3 relief;       // how much of it an offset from the pixel makes needless
};

SlopeBias slope_bias_at(Pixel pixel) {
    float share = bias >= slope_bias_onset * radius ? 1.0 : bias / (slope_bias_onset * radius);
    if (!slope_bias) share = 0.0;
    float facing = max(abs(dot(pixel.normal, ray_at(pixel.uv))), 0.01);
    return SlopeBias(share * half_pixel_depth(pixel), pixel.normal * (share / facing));
}

// Along a ray, a point that is well in front of the pixel's own plane is safe from it, and needs none.
float slope_scaled_bias(SlopeBias slope, vec3 offset) {
    return kPointsPerRay == 1 ? slope.read_error : max(slope.read_error - dot(offset, slope.relief), 0.0);
}
