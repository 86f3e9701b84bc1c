// From linear light to the 8-bit sRGB colours that are shown and saved.
#include "lib/backdrop.glsl"

const bool kSoftTone = true;  // the pass sets this

// Linear up to the knee, and then ever nearer white without reaching it.
vec3 soft_shoulder(vec3 light) {
    const float kKnee = 0.6;
    vec3 over = max(light - kKnee, 0.0);
    return min(light, kKnee) + over / (1.0 + over / (1.0 - kKnee));
}

// Alpha is the share of the pixel that the scene covers.
vec4 tone_mapped(vec4 light) {
    if (kSoftTone) {
        // The curve is for the scene's share of the pixel: the background keeps its exact colour.
        vec3 scene = max(light.rgb - (1.0 - light.a) * backdrop_at(gl_FragCoord.xy * pixel_uv), 0.0);
        light.rgb += light.a * soft_shoulder(scene / max(light.a, 1e-6)) - scene;
    }
    return kIsTransparent ? vec4(to_srgb(light.rgb / max(light.a, 1e-6)), light.a) : vec4(to_srgb(light.rgb), 1.0);
}
