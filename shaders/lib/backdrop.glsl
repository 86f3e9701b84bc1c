// What shows where the scene does not.
#include "lib/camera.glsl"
#include "lib/color.glsl"

const bool kIsTransparent = false;  // the pass sets this

uniform vec3 up;            // the world's, in view space
uniform vec3 backdrop_low;  // linear colours, looking down and up
uniform vec3 backdrop_high;

vec3 backdrop_at(vec2 uv) {
    return mix(backdrop_low, backdrop_high, smoothstep(-0.6, 0.7, dot(normalize(ray_at(uv)), up)));
}

// The backdrop darkened by AO. Alpha is the shadow's opacity.
vec4 shadow_on_backdrop(vec2 uv, float ao) {
    if (kIsTransparent) ao = to_srgb(vec3(ao)).r;  // whatever shows the picture will blend it in sRGB
    return vec4(backdrop_at(uv) * ao, 1.0 - ao);
}
