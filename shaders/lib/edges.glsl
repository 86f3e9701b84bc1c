// How unlike a neighbour's surface is to a pixel's. Distance is measured from the pixel's plane and not along
// the view, so a slanted floor is one surface however fast its depth changes.
#include "lib/ao_texel.glsl"

uniform float tolerance;  // scene units
uniform float sharpness;
uniform float texel_width;  // scene units, at depth 1

struct Surface {
    vec3 plane;  // in tolerances, a neighbour at (offset, depth) is depth x dot(plane, (offset, 1)) - height off it
    float height;
    vec2 flat_normal;
    float turn_scale;
};

Surface surface_at(vec2 uv, float depth, vec3 normal, vec2 flat_normal) {
    // Far away, one texel can be wider than the tolerance.
    float per_tolerance = 1.0 / (tolerance + 0.5 * depth * texel_width);
    vec3 plane = vec3(normal.xy * texel_width, dot(normal, ray_at(uv))) * per_tolerance;
    float stretch = 1.0 + normal.z;  // of the stereographic map, from flat distance to angle
    return Surface(plane, depth * plane.z, flat_normal, sharpness * stretch * stretch);
}

// 0 for the same plane, and 1 or more for another surface. `offset` is in AO texels.
float unlikeness(Surface surface, vec2 offset, vec4 neighbour) {
    float off_plane = neighbour.y * (dot(surface.plane.xy, offset) + surface.plane.z) - surface.height;
    vec2 turn = neighbour.zw - surface.flat_normal;
    return off_plane * off_plane + surface.turn_scale * dot(turn, turn);
}
