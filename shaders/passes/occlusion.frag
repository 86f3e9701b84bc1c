// Pass 2, occlusion: calls the method for each pixel, and turns its result into AO. The method's own file, such as
// methods/hemisphere.glsl, comes before this one.
#include "lib/method.glsl"
#ifdef CLAMPED_NORMALS
#include "lib/clamped_normals.glsl"
#endif

uniform float intensity;
uniform float power;
uniform vec2 inspected_texel;

layout(location = 0) out vec4 result;
#ifdef BENT_NORMALS
layout(location = 1) out vec4 bend;  // the noted bent normal, minus that of an open surface
#endif

float occlusion(Pixel pixel);

void main() {
#ifdef INSPECT
    vec2 texel = inspected_texel;
#else
    vec2 texel = floor(gl_FragCoord.xy);
#endif
    vec2 uv = ao_texel_uv(texel);
    vec3 position = gbuffer_position(uv);
    Pixel pixel = Pixel(uv, position, normal_at(uv), -position.z, ivec2(texel));
    vec3 blur_normal = pixel.normal;
#ifdef CLAMPED_NORMALS
    blur_normal = geometric_normal(uv, pixel.normal);
    pixel.normal = clamped_normal(pixel.normal, blur_normal);
#endif

    float occluded = 0.0;
    if (!is_background(pixel.depth)) occluded = occlusion(pixel);
    float visible = 1.0 - intensity * occluded;
    float ao = visible > 0.0 ? pow(min(visible, 1.0), power) : 0.0;  // a NaN comes out black, and cannot spread

#if defined(INSPECT)
    result = inspector_result(occluded, visible, ao);
#elif defined(COUNT_READS)
    result = vec4(is_background(pixel.depth) ? -1.0 : depth_reads + 1.0);
#else
    result = pack_ao_texel(ao, pixel.depth, blur_normal);
#endif
#ifdef BENT_NORMALS
    bend = vec4((noted_bent_normal.xyz - pixel.normal * (2.0 / 3.0)) * noted_bent_normal.w, 1.0);
#endif
}
