// From a debug view's values to the 8-bit colours that are shown and saved.
#include "lib/backdrop.glsl"
#include "lib/error_colors.glsl"
#include "lib/views.glsl"

const bool kHasOwnBackground = false;  // the pass sets these two
const bool kIsLogarithmic = false;

uniform sampler2D values;  // premultiplied: alpha is the share of the pixel that the scene covers
uniform vec2 depth_range;

out vec4 picture;

float depth_shade(float depth) {
    if (kIsLogarithmic) return log(max(depth / depth_range.x, 1.0)) / log(depth_range.y / depth_range.x);
    return (depth - depth_range.x) / (depth_range.y - depth_range.x);
}

vec3 color_of(vec4 value) {
    if (kView == kAo) return value.rgb;
    if (kView == kError) return error_color(value.r);
    if (kView == kPositions) return value.a * vec3(0.5 + 2.5 * value.xy / (depth_range.y - depth_range.x), depth_shade(-value.z));
    if (kView == kDepth) return vec3(mix(1.0, depth_shade(value.r / max(value.a, 1e-6)), value.a));
    if (kView == kAlbedo) return to_srgb(value.rgb);
    return 0.5 * (value.rgb + value.a);  // normals
}

void main() {
    vec4 value = texelFetch(values, ivec2(gl_FragCoord.xy), 0);
    vec3 color = color_of(value);
    float coverage = kView == kError ? max(value.a, error_share(value.r)) : value.a;  // a floor shows where it is wrong

    // Left alone, a view is white or black where it is empty.
    float empty = kView == kAo || kView == kDepth || kView == kError ? 1.0 : 0.0;
    if (kHasOwnBackground) color += (1.0 - coverage) * (to_srgb(backdrop_low) - empty);
    picture = kIsTransparent ? vec4(color / max(coverage, 1e-6), coverage) : vec4(color, 1.0);
}
