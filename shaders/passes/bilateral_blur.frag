// Pass 3 as a separable bilateral blur, along one axis. Within a surface it is a box, which cancels a noise
// tile of its own size exactly. An even size takes one more texel, and the two ends at half weight, so that it
// stays centred. Distance is measured from the pixel's plane and not along the view, so a slanted floor is one
// surface however fast its depth changes.
#include "lib/ao_texel.glsl"

uniform sampler2D noisy;
uniform vec2 axis;
uniform float tolerance;  // scene units
uniform float sharpness;

const int kSize = 4;  // the pass sets these two; a constant size lets the loop unroll
const bool kIsTent = false;

out vec4 result;

// A tent is that box applied twice. It cancels the tile too, and leaves no square round a stray sample.
const int kReach = kIsTent ? kSize - 1 : kSize / 2;
float share_at(int i) { return kIsTent ? 1.0 - float(i) / float(kSize) : 2 * i == kSize ? 0.5 : 1.0; }

// A texel on a silhouette or in a normal map's groove may match none of its neighbours, and would keep its noise as
// a speck. So the tent gives a little weight to any neighbour within kNearDepth tolerances in depth.
const float kNearDepth = 10.0;
const float kLeastWeight = kIsTent ? 0.09 : 0.0;

void main() {
    vec4 centre = textureLod(noisy, gl_FragCoord.xy * per_texel, 0.0);
    vec3 normal = unpack_normal(centre.zw);

    // dot(normal, view ray) at this texel, and its change for each texel along the axis, both in tolerances.
    // Far away one texel can be wider than the tolerance, so that grows with depth.
    float leeway = tolerance / texel_depth_unit + 0.5 * centre.y * texel_width;
    vec3 plane = normal / leeway;
    float facing = dot(plane, ray_at(ao_texel_uv(gl_FragCoord.xy - 0.5)));
    float slope = dot(plane.xy, axis) * texel_width;
    float stretch = 1.0 + normal.z;  // from a distance between packed normals to their angle

    vec2 sum = vec2(centre.r, 1.0);
    for (int i = 1; i <= kReach; ++i) {
        for (int side = -1; side <= 1; side += 2) {
            float offset = float(side * i);
            vec4 neighbour = textureLod(noisy, (gl_FragCoord.xy + offset * axis) * per_texel, 0.0);
            float off_plane = neighbour.y * (facing + slope * offset) - centre.y * facing;
            vec2 turn = stretch * (neighbour.zw - centre.zw);
            float least = abs(neighbour.y - centre.y) < kNearDepth * leeway ? kLeastWeight : 0.0;
            float weight = max(1.0 - off_plane * off_plane - sharpness * dot(turn, turn), least);
            sum += weight * share_at(i) * vec2(neighbour.r, 1.0);
        }
    }
    result = vec4(is_background(centre.y * texel_depth_unit) ? 1.0 : sum.x / sum.y, centre.yzw);
}
