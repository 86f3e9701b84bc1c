// How the box blur tells a pixel's own surface from its neighbours across a silhouette.
#include "lib/gbuffer.glsl"
#include "lib/ao_texel.glsl"

uniform float tolerance;  // scene units

// near_plane / depth, `offset` texels along the axis. It is 0 for the background, and linear across a plane.
float inverse_depth(vec2 axis, int offset) {
    return 1.0 - textureLod(depth_buffer, ao_texel_uv(gl_FragCoord.xy - 0.5 + float(offset) * axis), 0.0).r;
}

bool shows_background(vec2 axis, int offset) { return inverse_depth(axis, offset) <= 0.0; }

// The pixel's surface along one axis, in units of inverse depth.
struct Plane {
    float centre;
    float slope;   // for each texel
    float leeway;  // how far off it a neighbour may lie
};

Plane plane_along(vec2 axis) {
    float centre = inverse_depth(axis, 0);
    // At a silhouette the depth jumps on one side, so the surface's slope is the gentler of the two.
    float ahead = inverse_depth(axis, 1) - centre;
    float behind = centre - inverse_depth(axis, -1);
    // Far away a few texels are wider than the tolerance, and a curved surface must still count as one.
    float leeway = centre * (tolerance * centre / near_plane + 2.0 * texel_width);
    return Plane(centre, abs(ahead) < abs(behind) ? ahead : behind, leeway);
}

bool lies_on(Plane plane, vec2 axis, int offset) {
    return abs(inverse_depth(axis, offset) - plane.centre - plane.slope * float(offset)) <= plane.leeway;
}
