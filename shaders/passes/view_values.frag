// A debug view's own linear values, as a .pfm file holds them. view_colors.frag then makes them visible.
#include "lib/material.glsl"
#include "lib/views.glsl"

uniform sampler2D ao_buffer;
uniform vec2 ao_scale;  // from the picture's uv to that of ao_buffer
uniform float ao_power;
uniform sampler2D reference_buffer;

out vec4 result;  // alpha is 1 on a surface, and 0 where the background shows

vec3 value_at(vec2 uv, vec3 position, float ao) {
    if (kView == kAo) return vec3(ao);
    if (kView == kError) return vec3(ao - textureLod(reference_buffer, uv, 0.0).r);
    if (kView == kPositions) return position;
    if (kView == kNormals) return normal_at(uv);
    if (kView == kBentNormals) return open_direction(uv);
    if (kView == kDepth) return vec3(-position.z);
    Material material = painted(uv, material_at(uv));
    return min(material.albedo + material.emission, 1.0);
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    vec3 position = gbuffer_position(uv);
    float ao = textureLod(ao_buffer, uv * ao_scale, 0.0).r;
    if (ao_power != 1.0) ao = pow(ao, ao_power);

    result = vec4(value_at(uv, position, ao), 1.0);
    if (kView == kAo && is_bare_floor(uv, position)) result.a = 1.0 - ao;
    if (kView == kError && is_bare_floor(uv, position)) result.a = 0.0;
    if (is_background(-position.z)) result = vec4(vec3(kView == kAo ? 1.0 : 0.0), 0.0);
}
