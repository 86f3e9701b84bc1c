// Drawn over the picture of a whole shader: magenta where it wrote NaN or infinity or ran out of steps, and, in the
// view shader-output, its colour output as it is.
#include "lib/gbuffer.glsl"

uniform sampler2D raw_ao;
uniform sampler2D written;
uniform bool shows_output;
uniform int ao_step;

layout(location = 0) out vec4 color;
layout(location = 1) out vec4 value;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy) / ao_step;
    value = shows_output ? vec4(texelFetch(written, texel, 0).rgb, 1.0) : vec4(0.0);
    // By its bits, as a driver may take isnan() to be always false.
    bool is_broken = (floatBitsToUint(texelFetch(raw_ao, texel, 0).r) & 0x7F000000u) == 0x7F000000u &&
                     !is_background(gbuffer_depth(gl_FragCoord.xy * pixel_uv));
    if (!is_broken && !shows_output) discard;
    color = is_broken ? vec4(1.0, 0.0, 1.0, 1.0) : value;
}
