// The G-buffer of a small scene whose AO is known, by casting one ray for each pixel. All is in view space.
#include "lib/camera.glsl"

uniform vec4 planes[3];   // normal, and its dot product with the plane's points; unused ones are 0
uniform vec4 spheres[3];  // centre and radius
uniform vec2 square;      // half its side, and its depth; it faces the camera in the middle of the picture
uniform float farthest;

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;
layout(location = 2) out float stored_depth;

float nearest;

void hit(float depth, vec3 surface_normal) {
    if (depth <= 0.0 || depth >= nearest) return;
    nearest = depth;
    normal = vec4(surface_normal, 1.0);
}

void main() {
    vec3 ray = ray_at(gl_FragCoord.xy * pixel_uv);
    nearest = farthest;
    normal = vec4(0.0);
    for (int i = 0; i < 3; ++i) {
        float facing = dot(planes[i].xyz, ray);
        if (facing < 0.0) hit(planes[i].w / facing, planes[i].xyz);

        vec3 centre = spheres[i].xyz;
        float middle = dot(centre, ray) / dot(ray, ray);
        vec3 miss = middle * ray - centre;
        float inside = spheres[i].w * spheres[i].w - dot(miss, miss);
        float depth = middle - sqrt(max(inside, 0.0) / dot(ray, ray));
        if (inside > 0.0) hit(depth, normalize(depth * ray - centre));
    }
    if (max(abs(ray.x), abs(ray.y)) * square.y < square.x) hit(square.y, vec3(0.0, 0.0, 1.0));

    float depth = normal.w > 0.0 ? nearest : background_depth();
    position = vec4(ray * depth, normal.w);
    stored_depth = 1.0 - near_plane / depth;
}
