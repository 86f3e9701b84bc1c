// From linear light to the 8-bit sRGB colours that are shown and saved.
#include "lib/backdrop.glsl"

const bool kSoftTone = true;  // the pass sets this

// Linear up to the knee, and then ever nearer white without reaching it.
vec3 soft_shoulder(vec3 light) {
    const float kKnee = 0.6;
    vec3 over = max(light - kKnee, 0.0);
    return min(light, kKnee) + over / (1.0 + over / (1.0 - kKnee));
}

// Up to half an 8-bit step either way, which breaks up the bands of a slow gradient. The pattern is Jimenez's
// interleaved gradient noise (2014).
float dither() { return (fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715)))) - 0.5) / 255.0; }

// Alpha is the share of the pixel that the scene covers.
vec4 tone_mapped(vec4 light) {
    if (kSoftTone) {
        // The curve is for the scene's share of the pixel: the background keeps its exact colour.
        vec3 scene = max(light.rgb - (1.0 - light.a) * backdrop_at(gl_FragCoord.xy * pixel_uv), 0.0);
        light.rgb += light.a * soft_shoulder(scene / max(light.a, 1e-6)) - scene;
    }
    if (kIsTransparent) return vec4(to_srgb(light.rgb / max(light.a, 1e-6)), light.a);
    bool shows_gradient = light.a < 1.0 && backdrop_low != backdrop_high;
    return vec4(to_srgb(light.rgb) + (shows_gradient ? dither() : 0.0), 1.0);
}
