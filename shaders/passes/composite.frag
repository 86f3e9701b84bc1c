// Pass 4, the composite: deferred Phong or Blinn-Phong lighting, in view space and in linear light.
//     light = albedo x ambient x AO + the sum over the point lights of (diffuse + specular) x attenuation
#include "lib/material.glsl"
#include "lib/tone_mapping.glsl"

const int kLightCount = 4;  // the pass sets these four
const bool kIsPhong = false;
const bool kIsLit = true;  // false shows white surfaces, lit by AO alone
const bool kMultiBounce = false;

uniform sampler2D ao_buffer;
uniform vec3 light_positions[4];
uniform vec3 light_colors[4];
uniform vec3 light_attenuations[4];  // the constant, linear and quadratic terms
uniform float ambient;
uniform vec3 sky_direction;
uniform vec3 sky_excess;  // how much more ambient light comes from there, and less from the opposite side
uniform float shininess;

layout(location = 0) out vec4 linear_light;  // alpha is 1 on a surface, and 0 where the background shows
layout(location = 1) out vec4 picture;       // the same, tone mapped

// Light that bounces between bright surfaces fills their corners (the fit of Jimenez et al. 2016).
vec3 multi_bounce(float ao, vec3 albedo) {
    vec3 a = 2.0404 * albedo - 0.3324;
    vec3 b = -4.7951 * albedo + 0.6417;
    vec3 c = 2.7552 * albedo + 0.6903;
    return clamp(((ao * a + b) * ao + c) * ao, ao, 1.0);
}

float specular(vec3 normal, vec3 to_light, vec3 to_eye) {
    vec3 halfway = normalize(to_light + to_eye);
    float cosine = kIsPhong ? dot(reflect(-to_light, normal), to_eye) : dot(normal, halfway);
    return pow(max(cosine, 0.0), shininess);
}

vec3 shade(vec2 uv, vec3 position, float ao) {
    Material material = painted(uv, kIsLit ? material_at(uv) : kWhite);
    vec3 visibility = kMultiBounce ? multi_bounce(ao, material.albedo) : vec3(ao);
    if (!kIsLit) return material.albedo * visibility;

    // The ambient term, which is the only one that AO scales.
    vec3 sky = ambient * (1.0 + sky_excess * dot(open_direction(uv), sky_direction));
    vec3 light = material.albedo * sky * visibility;

    vec3 normal = normal_at(uv);
    vec3 to_eye = -normalize(ray_at(uv));
    for (int i = 0; i < kLightCount; ++i) {
        float d = distance(light_positions[i], position);
        vec3 to_light = (light_positions[i] - position) / d;
        float lambert = max(dot(normal, to_light), 0.0);
        // The highlight fades toward the terminator, where it would otherwise end in a hard line.
        float highlight = material.specular * specular(normal, to_light, to_eye) * min(4.0 * lambert, 1.0);
        float attenuation = 1.0 / dot(light_attenuations[i], vec3(1.0, d, d * d));
        light += (material.albedo * lambert + highlight) * light_colors[i] * attenuation;
    }
    return light + material.emission;
}

void main() {
    vec2 uv = gl_FragCoord.xy * pixel_uv;
    vec3 position = gbuffer_position(uv);
    float ao = textureLod(ao_buffer, uv, 0.0).r;

    linear_light = vec4(shade(uv, position, ao), 1.0);
    if (is_bare_floor(uv, position)) linear_light = shadow_on_backdrop(uv, ao);
    if (is_background(-position.z)) linear_light = vec4(backdrop_at(uv), 0.0);
    picture = tone_mapped(linear_light);
}
