// What every method is written against; docs/own-method.md is the guide. A method defines
//     float occlusion(Pixel pixel)
// which returns 0 where the pixel is open and 1 where it is enclosed.
#include "lib/math.glsl"
#include "lib/gbuffer.glsl"
#include "lib/ao_texel.glsl"

struct Pixel {
    vec2 uv;
    vec3 position;
    vec3 normal;
    float depth;
    ivec2 texel;  // in the occlusion target, which may be smaller than the picture
};

uniform float radius;  // scene units
uniform float bias;    // scene units
uniform int kernel_size;

// Random numbers.

uniform sampler2D noise_tile;
uniform float per_noise_texel;
layout(std140) uniform HemisphereKernel { vec4 hemisphere_points[256]; };
layout(std140) uniform SphereKernel { vec4 sphere_points[256]; };

// Four numbers from 0 to 1 that repeat every noise-size pixels.
vec4 noise_at(Pixel pixel) {
    return textureLod(noise_tile, (vec2(pixel.texel) + 0.5) * per_noise_texel, 0.0);
}

// A unit vector in any direction, from the same noise.
vec3 random_direction(Pixel pixel) {
    vec2 random = noise_at(pixel).xy;
    float z = 2.0 * random.y - 1.0;
    return vec3(sqrt(1.0 - z * z) * unit_circle(random.x), z);
}

// The TBN matrix (tangent, bitangent, normal), from tangent space to view space. The noise rotates it about the normal.
mat3 random_basis(Pixel pixel) {
    vec2 turn = unit_circle(noise_at(pixel).x);
#ifdef SPIRAL_KERNEL
    // The rotation is measured in the tangent plane, so that it is uniform on a wall seen at a grazing angle too.
    vec3 across = normalize(cross(pixel.normal, abs(pixel.normal.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
    vec3 tangent = turn.x * across + turn.y * cross(pixel.normal, across);
#else
    // The tutorials' way: a vector in the screen's plane, made perpendicular to the normal (Gram-Schmidt).
    vec3 spin = vec3(turn, 0.0);
    if (abs(dot(spin, pixel.normal)) > 0.999) spin = vec3(0.0, 0.0, 1.0);
    vec3 tangent = normalize(spin - pixel.normal * dot(spin, pixel.normal));
#endif
    return mat3(tangent, cross(pixel.normal, tangent), pixel.normal);
}

// The kernel, in tangent space. For i below kernel_size: a point in the unit hemisphere about +Z, or in the unit ball.
vec3 hemisphere_point(int i) { return hemisphere_points[i].xyz; }
vec3 sphere_point(int i) { return sphere_points[i].xyz; }

// The hemisphere's point with its length moved on by a `shift` from 0 to 1, round from the longest to the shortest,
// so that neighbouring pixels try each direction at different distances. The clustered kernel keeps its lengths.
vec3 hemisphere_point(int i, float shift) {
#ifdef SPIRAL_KERNEL
    const float kShortest = 0.03;  // a nearer point would only read the pixel itself
    vec4 point = hemisphere_points[i];
    return point.xyz * (mix(kShortest, 1.0, fract(point.w + shift)) / point.w);
#else
    return hemisphere_point(i);
#endif
}

// The scene.

float depth_reads = 0.0;  // for bench; other variants never use it, so it compiles away

// The depth of the surface that shows at uv. Off the screen is background.
float depth_at(vec2 uv) {
    depth_reads += 1.0;
    float depth = gbuffer_depth(uv);
    return on_screen(uv) ? depth : background_depth();
}

// That surface's position, at the centre of the pixel that was read.
vec3 position_at(vec2 uv) {
    vec2 centre = snap(uv);
    depth_reads += 1.0;
    vec3 position = gbuffer_position(centre);
    return on_screen(centre) && !is_background(-position.z) ? position : ray_at(centre) * background_depth();
}

// Projects a point to the screen. A point behind the camera is off the screen.
vec2 uv_of(vec3 position) { return position.z < 0.0 ? project(position) : vec2(-1.0); }

// The slope-scaled bias: how much the depth of the pixel's plane changes over half a pixel, which is how far off
// a nearest-texel read can be.
float half_pixel_depth(Pixel pixel) {
    float facing = max(abs(dot(pixel.normal, ray_at(pixel.uv))), 0.01);
    return 0.5 * (abs(pixel.normal.x) + abs(pixel.normal.y)) / (facing * pixels_per_unit(pixel.depth));
}

// How far off their plane rounding can put the points near a pixel: the rasteriser's, then the depth buffer's.
float depth_noise(Pixel pixel) {
    return 0.02 / pixels_per_unit(pixel.depth) + 2e-7 * pixel.depth * (pixel.depth / near_plane);
}

// Bent normals. A method may report the mean of its open directions, weighted by cosine and not normalised: for
// an open surface that is 2/3 of the normal. Work done under `if (kWantsBentNormal)` costs nothing when they are off.
#ifdef BENT_NORMALS
const bool kWantsBentNormal = true;
#else
const bool kWantsBentNormal = false;
#endif
vec4 noted_bent_normal = vec4(0.0);  // w is 1 once there is one
void note_bent_normal(vec3 mean_open) {
    // A NaN, as from normalising nothing, fails this test and so cannot spread.
    if (dot(mean_open, mean_open) < 1e8) noted_bent_normal = vec4(mean_open, 1.0);
}

#include "lib/depth_pyramid.glsl"
#include "lib/depth_layers.glsl"
#include "lib/inspector.glsl"
