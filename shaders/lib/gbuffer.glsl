// Reading the G-buffer. Off the screen, these give the pixel at its edge.
#include "lib/camera.glsl"

uniform sampler2D position_buffer;
uniform sampler2D depth_buffer;
uniform sampler2D normal_buffer;

#ifdef STORED_POSITIONS
float gbuffer_depth(vec2 uv) { return -textureLod(position_buffer, uv, 0.0).z; }
vec3 gbuffer_position(vec2 centre) { return textureLod(position_buffer, centre, 0.0).xyz; }
#else
float gbuffer_depth(vec2 uv) { return linear_depth(textureLod(depth_buffer, uv, 0.0).r); }
vec3 gbuffer_position(vec2 centre) { return ray_at(centre) * gbuffer_depth(centre); }
#endif

vec3 normal_at(vec2 uv) { return textureLod(normal_buffer, uv, 0.0).xyz; }
