// Depth at falling resolutions, which keeps far reads in the cache (McGuire, Mara and Luebke 2012).
// It is built only for a method that reads it.

uniform sampler2D depth_pyramid;
uniform int top_pyramid_level;

// Like position_at, but from a level with 2^level times fewer pixels each way.
vec3 coarse_position_at(vec2 uv, int level) {
    depth_reads += 1.0;
    level = clamp(level, 0, top_pyramid_level);
    ivec2 texel = clamp(ivec2(uv * picture_size) >> level, ivec2(0), (ivec2(picture_size) >> level) - 1);
    float depth = texelFetch(depth_pyramid, texel, level).r;

    // Each level picks from a rotated grid, so the bits below this level alternate between the texel's last two.
    ivec2 last = texel & 1;
    ivec2 source = (texel << level) + ((last.yx * 10 + last * 5) >> (4 - level));
    return ray_at((vec2(source) + 0.5) * pixel_uv) * (on_screen(uv) ? depth : background_depth());
}
