// Pass 3, the n x n box blur, as rows and then columns: 2n reads and not n^2. Background must not count, so the
// rows hand on a sum and a count.
#include "lib/gbuffer.glsl"
#include "lib/ao_texel.glsl"

uniform sampler2D noisy;
uniform sampler2D row_sums;
uniform int size;

out vec4 result;

bool shows_surface(vec2 texel) { return textureLod(depth_buffer, ao_texel_uv(texel), 0.0).r < 1.0; }

void main() {
    vec2 sum = vec2(0.0);
    int i = -(size / 2);
    do {
#ifdef ROWS
        vec2 at = gl_FragCoord.xy + vec2(i, 0.0);
        vec2 part = shows_surface(at - 0.5) ? vec2(textureLod(noisy, at * per_texel, 0.0).r, 1.0) : vec2(0.0);
#else
        vec2 at = gl_FragCoord.xy + vec2(0.0, i);
        vec2 part = textureLod(row_sums, at * per_texel, 0.0).rg;
#endif
        sum += on_screen(at * per_texel) ? part : vec2(0.0);
    } while (++i < size - size / 2);

#ifdef ROWS
    result = vec4(sum, 0.0, 0.0);
#else
    result = textureLod(noisy, gl_FragCoord.xy * per_texel, 0.0);
    result.r = shows_surface(gl_FragCoord.xy - 0.5) ? sum.x / sum.y : 1.0;
#endif
}
