// One level of the depth pyramid. It picks and does not average: a mean depth lies on no surface.
#include "lib/gbuffer.glsl"

uniform sampler2D finer_level;

out vec4 depth;

void main() {
#ifdef FIRST_LEVEL
    depth = vec4(gbuffer_depth(gl_FragCoord.xy * pixel_uv));
#else
    ivec2 texel = ivec2(gl_FragCoord.xy);
    depth = texelFetch(finer_level, 2 * texel + (texel.yx & 1), 0);
#endif
}
