// Screen-space paint mapping, after Gustafsson and Olsson, "SSAO and Paint Mapping" (Lund University).
// A surface near a shot's line takes its colour, with a strength that falls as 1 / distance from the line.
#include "lib/gbuffer.glsl"

flat in vec4 to_beam_x;
flat in vec4 to_beam_y;
flat in vec4 to_beam_z;
flat in vec4 color_and_radius;
flat in vec4 beam_span_and_tile;

uniform mat4 view_to_world;
uniform float roughness;
uniform sampler2D reach_atlas;
uniform float reach_cells;  // across one shot's tile

// sRGB colour, and strength. Shots come newest first, and each fills what share the newer ones have left, until
// the strengths add up to 1. A pixel that shows is thus all paint, and overlaps have no pale rings.
out vec4 paint;

// Smooth noise from 0 to 1, with about one bump to the unit.
float value_noise(vec3 at) {
    vec3 cell = floor(at);
    vec3 t = smoothstep(0.0, 1.0, at - cell);
    const uvec3 kStrides = uvec3(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
    uvec3 keys = uvec3(ivec3(cell)) * kStrides;
    uvec4 near = keys.x + keys.y + keys.z + uvec4(0u, kStrides.x, kStrides.y, kStrides.x + kStrides.y);
    uvec4 far = near + kStrides.z;
    near = (near ^ (near >> 15u)) * near;
    far = (far ^ (far >> 15u)) * far;
    vec4 square = mix(vec4(ivec4(near >> 16u)), vec4(ivec4(far >> 16u)), t.z) / 65535.0;
    vec2 line = mix(square.xy, square.zw, t.y);
    return mix(line.x, line.y, t.x);
}

// The strength that paint needs to show here: broad lobes, with finer fingers and drops on them.
float threshold_at(vec3 world_position, float radius) {
    // Turned, so that walls and floors cut the noise's grid at a slant and do not show it.
    const mat3 kTurn = mat3(0.36, 0.48, -0.8, -0.8, 0.6, 0.0, 0.48, 0.64, 0.6);
    vec3 at = kTurn * world_position / radius;
    float bumps = 0.55 * value_noise(3.0 * at) + 0.45 * value_noise(8.5 * at);
    return 0.03 + 3.0 * roughness * smoothstep(0.2, 1.1, bumps);
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    vec4 position = vec4(gbuffer_position(uv), 1.0);
    vec2 off_axis = vec2(dot(to_beam_x, position), dot(to_beam_y, position));
    float along = dot(to_beam_z, position);
    if (dot(off_axis, off_axis) >= 1.0 || along < beam_span_and_tile.x || along >= beam_span_and_tile.y) discard;

#ifndef THROUGH_WALLS
    ivec2 cell = ivec2((beam_span_and_tile.zw + 0.5 + 0.5 * off_axis) * reach_cells);
    bool faces_away = dot(normal_at(uv), to_beam_z.xyz) > 0.0;
    if (along > texelFetch(reach_atlas, cell, 0).r || faces_away) discard;
#endif

    // Measured in thresholds, so that shots of any radius add up, and paint shows where the sum reaches 1.
    float strength = 1.0 / max(length(off_axis), 0.01) - 1.0;
    strength = min(strength / threshold_at((view_to_world * position).xyz, color_and_radius.w), 1.0);
    paint = vec4(color_and_radius.rgb, strength);
}
