// Pass 4, the composite: linear light, or the plain values of the view that is asked for.
#include "lib/backdrop.glsl"
#include "lib/color.glsl"
#include "lib/display.glsl"
#include "lib/gbuffer.glsl"

uniform sampler2D albedo_buffer;
uniform sampler2D ao_buffer;
uniform sampler2D reference_buffer;
uniform sampler2D paint_buffer;
uniform sampler2D emission_buffer;
uniform sampler2D bent_normal_buffer;
uniform vec2 ao_scale;  // from uv to that of ao_buffer

const int kMaxLights = 4;
#ifndef light_count  // defined as a constant, so that the loop over lights unrolls
#define light_count kMaxLights
#endif
uniform vec3 light_positions[kMaxLights];
uniform vec3 light_colors[kMaxLights];
uniform vec3 light_falloffs[kMaxLights];  // constant, linear, quadratic
uniform float ambient;
uniform vec3 sky_excess;  // how much more of it comes from straight above, and less from below
uniform float shininess;
uniform float floor_level;  // along `up`, from the eye: only the floor is lower

layout(location = 0) out vec4 result;   // alpha is 1 on a surface, and 0 where the background shows
layout(location = 1) out vec4 picture;  // the same, as it is shown

// The background is negative in the reference.
float reference_at(vec2 uv) { return abs(textureLod(reference_buffer, uv, 0.0).r); }

float ao_at(vec2 uv) {
#ifdef USE_REFERENCE
    return reference_at(uv);
#else
    return textureLod(ao_buffer, uv * ao_scale, 0.0).r;
#endif
}

// The side that the ambient light comes from.
vec3 open_direction(vec2 uv) {
#ifdef BENT_NORMALS
    return textureLod(bent_normal_buffer, uv, 0.0).xyz;
#else
    return normal_at(uv);
#endif
}

vec3 emission_at(vec2 uv) {
#if defined(EMISSION) && !defined(AO_ONLY)
    return textureLod(emission_buffer, uv, 0.0).rgb;
#else
    return vec3(0.0);
#endif
}

vec4 material_at(vec2 uv) {
#ifdef AO_ONLY
    vec4 material = vec4(1.0);
#else
    vec4 material = textureLod(albedo_buffer, uv, 0.0);
#endif
#ifdef PAINT
    vec4 paint = textureLod(paint_buffer, uv, 0.0);
    if (paint.a == 1.0) material = vec4(from_srgb(paint.rgb), 0.5);
#endif
    return material;
}

// Light that bounces between bright surfaces fills their corners (the fit of Jimenez et al. 2016).
vec3 ambient_share(float ao, vec3 albedo) {
#ifdef MULTI_BOUNCE
    vec3 a = 2.0404 * albedo - 0.3324;
    vec3 b = -4.7951 * albedo + 0.6417;
    vec3 c = 2.7552 * albedo + 0.6903;
    return clamp(((ao * a + b) * ao + c) * ao, ao, 1.0);
#else
    return vec3(ao);
#endif
}

float highlight(vec3 normal, vec3 to_light, vec3 to_eye) {
#ifdef PHONG
    return pow(max(dot(reflect(-to_light, normal), to_eye), 0.0), shininess);
#else
    return pow(max(dot(normal, normalize(to_light + to_eye)), 0.0), shininess);
#endif
}

vec3 shade(vec2 uv, vec3 position) {
    vec4 material = material_at(uv);
    vec3 light = material.rgb * ambient_share(ao_at(uv), material.rgb);
#ifndef AO_ONLY
    light *= ambient * (1.0 + sky_excess * dot(open_direction(uv), up));
    vec3 normal = normal_at(uv);
    vec3 to_eye = -normalize(ray_at(uv));
    for (int i = 0; i < light_count; ++i) {
        float d = distance(light_positions[i], position);
        vec3 to_light = (light_positions[i] - position) / d;
        float facing = max(dot(normal, to_light), 0.0);
        // Faded toward the terminator, where a highlight would otherwise end in a hard line.
        float specular = material.a * highlight(normal, to_light, to_eye) * min(4.0 * facing, 1.0);
        light += (material.rgb * facing + specular) * light_colors[i] / dot(light_falloffs[i], vec3(1.0, d, d * d));
    }
#endif
    return light + emission_at(uv);
}

// The floor under a lone model is the background itself with AO on it, so it has no edge.
bool is_bare_floor(vec2 uv, vec3 position) {
#ifdef PAINT
    if (textureLod(paint_buffer, uv, 0.0).a == 1.0) return false;
#endif
    return dot(position, up) < floor_level + 5e-5 * -position.z;  // a margin for rounding
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    vec3 position = gbuffer_position(uv);
    vec3 background = vec3(0.0);

#if defined(VIEW_AO)
    vec3 value = vec3(ao_at(uv));
    background = vec3(1.0);
#elif defined(VIEW_ERROR)
    vec3 value = vec3(ao_at(uv) - reference_at(uv));
#elif defined(VIEW_POSITIONS)
    vec3 value = position;
#elif defined(VIEW_NORMALS)
    vec3 value = normal_at(uv);
#elif defined(VIEW_BENT_NORMALS)
    vec3 value = open_direction(uv);
#elif defined(VIEW_DEPTH)
    vec3 value = vec3(-position.z);
#elif defined(VIEW_ALBEDO)
    vec3 value = min(material_at(uv).rgb + emission_at(uv), 1.0);
#else
    vec3 value = shade(uv, position);
    background = backdrop_at(uv);
#endif
    result = vec4(value, 1.0);
#if defined(FLOOR) && defined(VIEW_ERROR)
    if (is_bare_floor(uv, position)) result.a = 0.0;
#elif defined(FLOOR)
    float floor_ao = ao_at(uv);
#if defined(TRANSPARENT) && !defined(VIEW_AO)
    floor_ao = to_srgb(vec3(floor_ao)).r;  // whatever shows the picture will blend it in sRGB
#endif
    if (is_bare_floor(uv, position)) result = vec4(background * floor_ao, 1.0 - floor_ao);
#endif
    if (is_background(-position.z)) result = vec4(background, 0.0);
    picture = displayed(result);
}
