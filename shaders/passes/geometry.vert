#include "lib/color.glsl"

layout(location = 0) in vec3 world_position;
layout(location = 1) in vec3 world_normal;
layout(location = 2) in vec2 vertex_uv;
layout(location = 3) in vec4 vertex_color;

uniform mat4 view;
uniform mat4 projection;

out vec3 position;
out vec3 normal;
out vec2 uv;
out vec3 color;

// The depth layers compare depths from one draw with those of the next.
invariant gl_Position;

void main() {
    position = (view * vec4(world_position, 1.0)).xyz;
    normal = mat3(view) * world_normal;
    uv = vertex_uv;
    color = from_srgb(vertex_color.rgb);
    gl_Position = projection * vec4(position, 1.0);
}
