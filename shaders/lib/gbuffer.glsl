// Reading the G-buffer. Off the screen, these give the pixel at its edge.
#include "lib/camera.glsl"

uniform sampler2D position_buffer;
uniform sampler2D depth_buffer;
uniform sampler2D normal_buffer;

// From the depth buffer even when positions are stored: it is a third as many bytes to read.
float gbuffer_depth(vec2 uv) { return linear_depth(textureLod(depth_buffer, uv, 0.0).r); }

// `centre` is that of a pixel.
vec3 gbuffer_position(vec2 centre) {
#ifdef STORED_POSITIONS
    return textureLod(position_buffer, centre, 0.0).xyz;
#else
    return ray_at(centre) * gbuffer_depth(centre);
#endif
}

vec3 normal_at(vec2 uv) { return textureLod(normal_buffer, uv, 0.0).xyz; }
