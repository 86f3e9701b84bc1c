// A six-sided box round one stretch of a shot's beam, so that only the pixels near its splat are shaded.
#include "lib/math.glsl"

layout(location = 0) in vec4 origin_and_radius;  // world space
layout(location = 1) in vec3 direction;
layout(location = 2) in vec3 across;
layout(location = 3) in vec3 color;
layout(location = 4) in vec4 span_and_tile;

uniform mat4 view;
uniform mat4 projection;

// From view space to the beam's: x and y in radii from the axis, z in scene units along it.
flat out vec4 to_beam_x;
flat out vec4 to_beam_y;
flat out vec4 to_beam_z;
flat out vec4 color_and_radius;
flat out vec4 beam_span_and_tile;

// Twenty triangles, anticlockwise from outside. Corners 0 to 5 ring the near end, and 6 to 11 the far one.
const int kCorners[60] = int[](0, 2, 1, 0, 4, 2, 2, 4, 3, 0, 5, 4, 6, 7, 8, 6, 8, 10, 8, 9, 10, 6, 10, 11,
                               0, 1, 7, 0, 7, 6, 1, 2, 8, 1, 8, 7, 2, 3, 9, 2, 9, 8,
                               3, 4, 10, 3, 10, 9, 4, 5, 11, 4, 11, 10, 5, 0, 6, 5, 6, 11);

void main() {
    float radius = origin_and_radius.w;
    vec3 origin = (view * vec4(origin_and_radius.xyz, 1.0)).xyz;
    vec3 z = mat3(view) * direction;
    vec3 x = mat3(view) * across;
    vec3 y = cross(z, x);
    to_beam_x = vec4(x, -dot(x, origin)) / radius;
    to_beam_y = vec4(y, -dot(y, origin)) / radius;
    to_beam_z = vec4(z, -dot(z, origin));
    color_and_radius = vec4(color, radius);
    beam_span_and_tile = span_and_tile;

    int corner = kCorners[gl_VertexID];
    vec2 side = 1.155 * unit_circle(float(corner % 6) / 6.0);
    float along = corner < 6 ? span_and_tile.x : span_and_tile.y;
    gl_Position = projection * vec4(origin + radius * (side.x * x + side.y * y) + along * z, 1.0);
}
