// The blur cancels the noise tile, but the tile holds few samples. Each still shows as a faint step where it
// crosses an occluder, and under a wide radius those steps lie too far apart for the blur to merge them.
// This debanding filter moves a texel toward the mean of pairs of opposite neighbours. A linear gradient keeps its
// value. A pair that differs much in AO, or lies off the texel's plane, gets no weight, so that detail stays.
#include "lib/ao_texel.glsl"

uniform sampler2D banded;
uniform float radius;  // scene units
uniform float limit;   // the most by which a pair's mean AO can differ and count

out vec4 result;

const float kSpacing = 0.07;    // in radii: about the gap between the tile's samples
const float kWidest = 6.0;      // in texels: wider would leave gaps between the blur's footprints
const float kFlatness = 0.002;  // as a share of depth: a few steps of a half float

// `centre` is AO and depth, and `offset` is in texels.
float pull_of_pair(vec2 centre, vec2 offset) {
    vec2 a = textureLod(banded, (gl_FragCoord.xy + offset) * per_texel, 0.0).xy;
    vec2 b = textureLod(banded, (gl_FragCoord.xy - offset) * per_texel, 0.0).xy;
    float pull = 0.5 * (a.x + b.x) - centre.x;
    float off_plane = 0.5 * centre.y * (a.y + b.y) / (a.y * b.y) - 1.0;  // on a plane, 1 / depth is linear
    vec2 miss = vec2(pull / limit, off_plane / kFlatness);
    return pull * max(1.0 - dot(miss, miss), 0.0);
}

void main() {
    vec4 centre = textureLod(banded, gl_FragCoord.xy * per_texel, 0.0);
    float spacing = min(kSpacing * radius / (centre.y * texel_depth_unit * texel_width), kWidest);
    // Slanted, because creases and their bands mostly run along the screen's axes.
    vec2 offset = spacing * vec2(0.9, 0.45);
    float pull = pull_of_pair(centre.xy, offset) + pull_of_pair(centre.xy, vec2(-offset.y, offset.x));
    result = vec4(centre.r + pull * (2.0 / 5.0), centre.yzw);  // at most, the mean of all five
}
