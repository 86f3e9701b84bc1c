// From half or quarter resolution to full: linear between the nearest AO texels, but in favour of those
// on the pixel's own surface (Kopf et al., "Joint Bilateral Upsampling").
#include "lib/gbuffer.glsl"
#include "lib/edges.glsl"

uniform sampler2D coarse;
uniform float texels_per_pixel;  // 1 / ao_step

out vec4 result;

// Lets a texel that linear weights would leave out take over when it alone is on the surface.
const float kLeastShare = 0.02;
// Smaller keeps creases crisper, and blends less smoothly over curves.
const float kSoftness = 0.1;

// A texel's AO times its weight, and that weight.
vec2 weighed(Surface surface, vec2 at, vec2 texel, float share) {
    vec4 neighbour = textureLod(coarse, (texel + 0.5) * per_texel, 0.0);
    return vec2(neighbour.r, 1.0) * ((share + kLeastShare) / (kSoftness + unlikeness(surface, texel - at, neighbour)));
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    float depth = gbuffer_depth(uv);
    vec3 normal = normal_at(uv);
    Surface surface = surface_at(uv, depth, normal, pack_normal(normal));

    // The texels used always surround the pixel, so at a straight edge at least one is on its side.
    vec2 at = (gl_FragCoord.xy - 0.5) * texels_per_pixel;
#ifdef HALF
    // Every pixel is on a texel, or midway between two.
    vec2 sum = weighed(surface, at, floor(at), 0.5) + weighed(surface, at, ceil(at), 0.5);
#else
    // The nearest, and the next toward the pixel along each axis, make a triangle.
    vec2 nearest = ceil(at - 0.5);
    vec2 away = at - nearest;
    vec2 sum = weighed(surface, at, nearest, 1.0 - abs(away.x) - abs(away.y)) +
               weighed(surface, at, nearest + vec2(sign(away.x), 0.0), abs(away.x)) +
               weighed(surface, at, nearest + vec2(0.0, sign(away.y)), abs(away.y));
#endif
    result = vec4(is_background(depth) || !(sum.y > 0.0) ? 1.0 : sum.x / sum.y);
}
