// From a view's linear values to the 8-bit colours that are shown and saved.
#include "lib/backdrop.glsl"
#include "lib/color.glsl"

uniform vec2 depth_range;  // of the scene's bounds
uniform vec3 too_dark_color;
uniform vec3 too_bright_color;
uniform float error_range;
uniform float old_background;  // the grey that a view other than the final one has where it is empty

vec3 error_color(float error) {
    return mix(vec3(1.0), error < 0.0 ? too_dark_color : too_bright_color, min(abs(error) / error_range, 1.0));
}

float depth_shade(float depth) { return (depth - depth_range.x) / (depth_range.y - depth_range.x); }

// Linear up to the knee, and then ever nearer white without reaching it.
vec3 soft_shoulder(vec3 light) {
    const float kKnee = 0.6;
    vec3 over = max(light - kKnee, 0.0);
    return min(light, kKnee) + over / (1.0 + over / (1.0 - kKnee));
}

vec3 final_color(vec4 value) {
#ifdef SOFT_TONE
    // The curve is for the scene's share of the pixel: the background keeps its exact colour.
    vec3 own = max(value.rgb - (1.0 - value.a) * backdrop_at(gl_FragCoord.xy * pixel_uv), 0.0);
    value.rgb += value.a * soft_shoulder(own / max(value.a, 1e-6)) - own;
#endif
#ifdef TRANSPARENT
    value.rgb /= max(value.a, 1e-6);
#endif
    return to_srgb(value.rgb);
}

vec4 displayed(vec4 value) {
#if defined(VIEW_AO)
    vec3 color = value.rgb;
#elif defined(VIEW_ERROR)
    vec3 color = error_color(value.r);
    value.a = max(value.a, min(abs(value.r) / error_range, 1.0));  // a floor shows only where it is wrong
#elif defined(VIEW_POSITIONS)
    vec3 color = value.a * vec3(0.5 + 2.5 * value.xy / (depth_range.y - depth_range.x), depth_shade(-value.z));
#elif defined(VIEW_NORMALS) || defined(VIEW_BENT_NORMALS)
    vec3 color = 0.5 * (value.rgb + value.a);
#elif defined(VIEW_DEPTH)
    vec3 color = vec3(mix(1.0, depth_shade(value.r / max(value.a, 1e-6)), value.a));
#elif defined(VIEW_ALBEDO)
    vec3 color = to_srgb(value.rgb);
#else
    vec3 color = final_color(value);
#endif

#ifdef NEW_BACKGROUND
    color += (1.0 - value.a) * (to_srgb(backdrop_low) - old_background);
#endif
#if defined(NEW_BACKGROUND) && defined(TRANSPARENT)
    color /= max(value.a, 1e-6);
#endif
#ifdef TRANSPARENT
    return vec4(color, value.a);
#else
    return vec4(color, 1.0);
#endif
}
