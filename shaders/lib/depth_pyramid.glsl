// A mip chain of depth, which keeps far reads in the texture cache (McGuire, Mara and Luebke 2012).
// It is built only for a method that reads it.
#include "lib/pyramid_grid.glsl"

uniform sampler2D depth_pyramid;
uniform int top_pyramid_level;

// From a level with 2^level times fewer pixels each way: the uv of the nearest pixel that it holds, and its depth.
vec3 pyramid_sample(vec2 uv, int level) {
    depth_reads += 1.0;
    level = clamp(level, 0, top_pyramid_level);
    ivec2 size = ivec2(picture_size) >> level;
    ivec2 texel = clamp(ivec2(uv * picture_size) >> level, ivec2(0), size - 1);
    // Not texelFetch, which goes wrong on softpipe where neighbouring pixels ask for different levels.
    float depth = textureLod(depth_pyramid, (vec2(texel) + 0.5) / vec2(size), float(level)).r;
    return vec3(pyramid_source(texel, level), depth);
}

// Like position_at, but from such a level.
vec3 coarse_position_at(vec2 uv, int level) {
    vec3 found = pyramid_sample(uv, level);
    return ray_at(found.xy) * (on_screen(uv) ? found.z : background_depth());
}
