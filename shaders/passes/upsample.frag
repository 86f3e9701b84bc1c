// From half or quarter resolution to full: bilinear among the four nearest AO texels, but in favour of those
// on the pixel's own surface (Kopf et al., "Joint Bilateral Upsampling").
#include "lib/gbuffer.glsl"
#include "lib/edges.glsl"

uniform sampler2D coarse;
uniform float texels_per_pixel;  // 1 / ao_step

out vec4 result;

// Lets a texel that bilinear weights would leave out take over when it alone is on the surface.
const float kLeastShare = 0.02;
// Smaller keeps creases crisper, and blends less smoothly over curves.
const float kSoftness = 0.1;

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    float depth = gbuffer_depth(uv);
    vec3 normal = normal_at(uv);
    Surface surface = surface_at(uv, depth, normal, pack_normal(normal));

    vec2 at = (gl_FragCoord.xy - 0.5) * texels_per_pixel;
    vec2 first = floor(at);
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 4; ++i) {
        vec2 texel = first + vec2(i & 1, i >> 1);
        vec4 neighbour = textureLod(coarse, (texel + 0.5) * per_texel, 0.0);
        vec2 share = 1.0 - abs(texel - at);
        float weight = (share.x * share.y + kLeastShare) / (kSoftness + unlikeness(surface, texel - at, neighbour));
        sum += weight * vec2(neighbour.r, 1.0);
    }
    result = vec4(is_background(depth) || !(sum.y > 0.0) ? 1.0 : sum.x / sum.y);
}
