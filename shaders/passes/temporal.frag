// Temporal accumulation: reprojects each pixel's surface into the frame before, and blends with the AO that it had
// there. The noise differs from frame to frame, so it averages out. docs/motion.md has more.
// A texel of history holds AO, depth, and the view-space normal's x and y. The normal's x also holds
// the history's age in frames, in steps of kAgeUnit.
#include "lib/gbuffer.glsl"

uniform sampler2D fresh;
uniform sampler2D history;
uniform mat4 to_earlier;            // from this frame's view space to that of the history
uniform vec2 earlier_corner;        // the bottom left of that picture, on the plane at depth 1
uniform float earlier_pixel_width;  // on that plane
uniform float most_reuse;           // 0 when there is no history, and the texture may hold anything

out vec4 result;

const float kAgeUnit = 4.0;  // more than a normal's range, so that age and normal can be separated
const float kOldest = 32.0;
// How far from the pixel's plane a texel may lie, in pixels. Depth counts a little too, because a plane seen
// edge-on passes through whatever is behind it.
const float kPlaneTolerance = 1.5;
const float kDepthWeight = 0.05;
// |dx| + |dy| between the normals. It is loose, because a normal map changes them from pixel to pixel.
const float kNormalTolerance = 1.6;
// How far history may differ from this frame: a little where AO is smooth, and more where it has detail.
const float kLeastSlack = 0.03;
const float kSlackPerContrast = 2.0;

// Which of four texels show the pixel's surface, as 1 or 0. `position` and `normal` are in the earlier view
// space, and `across` and `above` are the texels' offsets from where the position showed, in pixels.
vec4 same_surface(vec3 position, vec3 normal, vec4 across, vec4 above, vec4 depths, vec4 normals_x, vec4 normals_y) {
    float per_depth = 1.0 / max(-position.z, near_plane);
    vec4 deeper = (depths * per_depth - 1.0) * (1.0 / earlier_pixel_width);
    vec4 off_plane = deeper * (dot(normal, position) * per_depth) + across * normal.x + above * normal.y;
    vec4 turn = abs(normals_x - normal.x) + abs(normals_y - normal.y);
    return step(abs(off_plane) + kDepthWeight * abs(deeper), vec4(kPlaneTolerance)) * step(turn, vec4(kNormalTolerance));
}

float spread(vec4 values) {
    vec2 high = max(values.xy, values.zw);
    vec2 low = min(values.xy, values.zw);
    return max(high.x, high.y) - min(low.x, low.y);
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    float ao = textureLod(fresh, uv, 0.0).r;
    float depth = gbuffer_depth(uv);
    vec3 normal = normal_at(uv);

    // Where the surface was, in pixels.
    vec3 then = (to_earlier * vec4(ray_at(uv) * depth, 1.0)).xyz;
    vec2 at = (then.xy / max(-then.z, near_plane) - earlier_corner) * (1.0 / earlier_pixel_width);

    // The four texels round that place. Transposed, each column holds one channel of them all.
    vec2 first = floor(at - 0.5) + 0.5;
    vec4 corners = vec4(first, first + 1.0) * pixel_uv.xyxy;
    mat4 texels = transpose(mat4(textureLod(history, corners.xy, 0.0), textureLod(history, corners.zy, 0.0),
                                 textureLod(history, corners.xw, 0.0), textureLod(history, corners.zw, 0.0)));
    vec4 across = vec4(0.0, 1.0, 0.0, 1.0) + (first.x - at.x);
    vec4 above = vec4(0.0, 0.0, 1.0, 1.0) + (first.y - at.y);
    vec4 ages = floor(texels[2] * (1.0 / kAgeUnit) + 0.5);

    // Bilinear weights, for the texels on the same surface alone. A pixel that was just disoccluded has none.
    vec4 weights = (1.0 - abs(across)) * (1.0 - abs(above)) *
                   same_surface(then, mat3(to_earlier) * normal, across, above, texels[1], texels[2] - kAgeUnit * ages, texels[3]);
    float found = dot(weights, vec4(1.0));

    // A halo moves with the edge that casts it. Without this history clamp, it would ghost on the wall behind.
    float slack = kLeastSlack + kSlackPerContrast * (fwidth(ao) + spread(texels[0]));

    float age = 0.0;
    if (most_reuse > 0.0 && found > 0.01 && on_screen(at * pixel_uv) && !is_background(depth)) {
        vec2 earlier = vec2(dot(weights, texels[0]), dot(weights, ages)) / found;
        age = min(floor(earlier.y + 0.5), kOldest);
        ao += clamp(earlier.x - ao, -slack, slack) * min(age / (age + 1.0), most_reuse);
    }
    result = vec4(ao, depth, normal.x + kAgeUnit * (age + 1.0), normal.y);
}
