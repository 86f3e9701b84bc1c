// Normals reconstructed from depth, as a renderer with no normal buffer would have them.
#include "lib/gbuffer.glsl"

out vec4 normal;

// How far the surface in one direction, extrapolated, would miss this pixel. On a plane, 1 / depth is linear in uv.
float miss(vec2 uv, vec2 stride, float depth) {
    float error = abs(2.0 * depth / gbuffer_depth(uv + stride) - depth / gbuffer_depth(uv + 2.0 * stride) - 1.0);
    return on_screen(uv + stride) && !is_background(gbuffer_depth(uv + stride)) ? error : 1e9;
}

// The step to the next pixel, taken on the side that lies on the same surface, so that edges stay sharp.
vec3 slope(vec2 uv, vec2 stride, float depth) {
    float ahead = miss(uv, stride, depth);
    float behind = miss(uv, -stride, depth);
    float side = ahead < behind ? 1.0 : -1.0;
    float ratio = min(ahead, behind) < 1e9 ? gbuffer_depth(uv + side * stride) / depth : 1.0;
    return side * (ray_at(uv + side * stride) * ratio - ray_at(uv));
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    float depth = gbuffer_depth(uv);
    vec3 along_x = slope(uv, vec2(pixel_uv.x, 0.0), depth);
    vec3 along_y = slope(uv, vec2(0.0, pixel_uv.y), depth);
    normal = vec4(normalize(cross(along_x, along_y)), 1.0);
}
