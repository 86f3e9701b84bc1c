// Depth alone. With PEEL, of what lies at least `gap` behind another layer (Mara et al., "Deep G-Buffers").
#include "lib/camera.glsl"
#include "lib/cut_out.glsl"

in vec2 uv;

uniform sampler2D layer_in_front;
uniform float gap;  // scene units

void main() {
    cut_out(uv);
#ifdef PEEL
    float in_front = texelFetch(layer_in_front, ivec2(gl_FragCoord.xy), 0).r;
    if (linear_depth(gl_FragCoord.z) < linear_depth(in_front) + gap) discard;
#endif
}
