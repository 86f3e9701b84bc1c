// All the depth layers in one draw. There is no depth test: every fragment writes its depth to the channels that
// it qualifies for, and GL_MIN blending keeps the least in each.
#include "lib/gbuffer.glsl"
#include "lib/cut_out.glsl"

in vec2 uv;

uniform float layer_step;  // pixels from one texel to the next
uniform float guard_band;  // pixels on each side
uniform float gap;         // scene units

// The nearest face and the nearest back face; then the nearest front and back at least `gap` behind what shows.
layout(location = 0) out vec4 depths;

void main() {
    cut_out(uv);
    vec2 shown_at = (floor(gl_FragCoord.xy) * layer_step + (0.5 - guard_band)) * pixel_uv;
    float shown = gbuffer_depth(shown_at);
    float depth = 1.0 / gl_FragCoord.w;
    float none = background_depth();
    if (on_screen(shown_at) && depth < shown - gap) depth = none;  // a back face that the G-buffer culled

#ifdef CUT_OUT
    vec2 as_front_and_back = vec2(depth);  // a leaf has no inside
#else
    vec2 as_front_and_back = gl_FrontFacing ? vec2(depth, none) : vec2(none, depth);
#endif
    depths = vec4(depth, as_front_and_back.y, depth > shown + gap ? as_front_and_back : vec2(none));
}
