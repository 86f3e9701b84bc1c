// The texels of the occlusion and blur passes. One covers ao_step x ao_step pixels, and stands for the first.
// Red is AO. An R8 target keeps only that; a float one also keeps the depth and normal, so that an edge-aware
// filter needs one read for each neighbour and not three.
#include "lib/camera.glsl"

uniform float ao_step;
uniform float texels_per_pixel;  // 1 / ao_step
uniform vec2 per_texel;     // 1 / the size of the target
uniform float texel_width;  // scene units, at depth 1
uniform float texel_depth_unit;  // scene units: green is depth in these

// The uv of the pixel that an AO texel stands for.
vec2 ao_texel_uv(vec2 texel) { return (texel * ao_step + 0.5) * pixel_uv; }

// A stereographic projection. It preserves angles, so normals can be compared without unpacking them.
vec2 pack_normal(vec3 normal) { return normal.xy / max(1.0 + normal.z, 0.05); }

// Not of unit length.
vec3 normal_direction(vec2 flat_normal) { return vec3(2.0 * flat_normal, 1.0 - dot(flat_normal, flat_normal)); }

vec3 unpack_normal(vec2 flat_normal) { return normal_direction(flat_normal) / (1.0 + dot(flat_normal, flat_normal)); }

vec4 pack_ao_texel(float ao, float depth, vec3 normal) { return vec4(ao, depth / texel_depth_unit, pack_normal(normal)); }
