// One texture of the G-buffer, as the program that a whole shader was written for would store it.
#include "lib/gbuffer.glsl"

uniform int content;          // 0 positions, 1 normals, 2 depth
uniform bool depth_in_alpha;
uniform mat4 transform;       // from our view space
uniform int normal_coding;    // NormalCoding
uniform vec4 depth_coding;    // x + y / depth + z * depth, and w on the background

out vec4 result;

// Cigolle et al. 2014, "A survey of efficient representations for independent unit vectors".
vec2 octahedral(vec3 n) {
    vec2 p = n.xy / (abs(n.x) + abs(n.y) + abs(n.z));
    return n.z >= 0.0 ? p : (1.0 - abs(p.yx)) * (2.0 * step(0.0, p) - 1.0);
}

vec3 encoded(vec3 n) {
    if (normal_coding == 1) return 0.5 * n + 0.5;
    if (normal_coding == 2) return vec3(octahedral(n), 0.0);
    if (normal_coding == 3) return vec3(0.5 * octahedral(n) + 0.5, 0.0);
    if (normal_coding == 4) return vec3(n.xy / sqrt(8.0 * n.z + 8.0) + 0.5, 0.0);  // Lambert azimuthal
    if (normal_coding == 5) return vec3(n.xy / (n.z + 1.0) / 1.7777 * 0.5 + 0.5, 0.0);  // the usual scale
    return n;
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    vec3 position = gbuffer_position(uv);
    float depth = -position.z;
    bool is_empty = is_background(depth);
    float stored = is_empty ? depth_coding.w : dot(depth_coding.xyz, vec3(1.0, 1.0 / depth, depth));

    if (content == 0) {
        result.xyz = (transform * vec4(position, 1.0)).xyz;
    } else if (content == 1) {
        result.xyz = is_empty ? vec3(0.0) : encoded(normalize(mat3(transform) * normal_at(uv)));
    } else {
        result.xyz = vec3(stored);
    }
    result.w = depth_in_alpha ? stored : is_empty ? 0.0 : 1.0;
}
