// The option `normals clamped`. A shading normal can lean far from its triangle: in a normal map, or where a model
// averages its normals over a hard edge. Part of its hemisphere then lies inside the surface, which occludes itself.
#include "lib/gbuffer.glsl"

// The geometric normal, from the depth buffer, in which a plane is linear. A pixel on a crease or a silhouette has
// none. There, and where the two are within 18 degrees, this gives the shading normal, which has no facets.
vec3 geometric_normal(vec2 uv, vec3 shading) {
    vec3 one = vec3(pixel_uv, 0.0);
    float stored = textureLod(depth_buffer, uv, 0.0).r;
    vec2 ahead = vec2(textureLod(depth_buffer, uv + one.xz, 0.0).r, textureLod(depth_buffer, uv + one.zy, 0.0).r) - stored;
    vec2 behind = stored - vec2(textureLod(depth_buffer, uv - one.xz, 0.0).r, textureLod(depth_buffer, uv - one.zy, 0.0).r);

    vec2 to_slope = picture_size * view_to_uv.xy / max(1.0 - stored, 1e-8);
    vec2 slope = 0.5 * (ahead + behind) * to_slope;
    vec2 bend = (ahead - behind) * to_slope;
    vec3 normal = vec3(slope, 1.0 + dot(slope, ray_at(uv).xy));
    bool is_planar = dot(bend, bend) < 0.06 * dot(normal, normal);
    normal = normalize(normal);
    float cosine = dot(normal, shading);  // 0 on the background, which has no normal
    return is_planar && cosine > 0.0 && cosine < 0.95 ? normal : shading;
}

// The shading normal, but at most 35 degrees from the geometric one.
vec3 clamped_normal(vec3 shading, vec3 geometric) {
    const vec2 kLimit = vec2(0.819, 0.574);  // the cosine and the sine
    float cosine = dot(shading, geometric);
    return cosine >= kLimit.x || cosine <= 0.0 ? shading : kLimit.x * geometric + kLimit.y * normalize(shading - cosine * geometric);
}
