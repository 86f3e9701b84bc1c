// Pass 3, the box blur: the mean of kSize x kSize texels. A box is separable, so this shader runs along the rows
// and then along the columns, for 2n reads and not n^2. The background and other surfaces must not count, so the
// first run hands the second a sum and a count.
#include "lib/blur_edges.glsl"

const int kSize = 4;  // the pass sets these three
const bool kAlongRows = true;
const bool kStopsAtEdges = true;

uniform sampler2D noisy;     // from pass 2
uniform sampler2D row_sums;  // from the first run
uniform float power;         // applied to the mean, and not to each noisy value, so that noise does not change the darkness

out vec4 result;

void main() {
    vec2 axis = kAlongRows ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
    Plane plane = plane_along(axis);

    vec2 total = vec2(0.0);  // the sum of AO, and how many texels are in it
    for (int i = -(kSize / 2); i < kSize - kSize / 2; ++i) {
        vec2 uv = (gl_FragCoord.xy + float(i) * axis) * per_texel;
        vec2 neighbour = kAlongRows ? vec2(textureLod(noisy, uv, 0.0).r, 1.0) : textureLod(row_sums, uv, 0.0).rg;
        bool is_empty = !on_screen(uv) || (kAlongRows && shows_background(axis, i));
        if (!is_empty && (!kStopsAtEdges || lies_on(plane, axis, i))) total += neighbour;
    }

    float mean = shows_background(axis, 0) ? 1.0 : pow(total.x / total.y, power);
    result = kAlongRows ? vec4(total, 0.0, 0.0) : vec4(mean, textureLod(noisy, gl_FragCoord.xy * per_texel, 0.0).gba);
}
