// The surface that a pixel shows: the G-buffer's, with any paint on it.
#include "lib/backdrop.glsl"
#include "lib/gbuffer.glsl"

const bool kHasEmission = false;  // the pass sets these four
const bool kHasPaint = false;
const bool kHasBentNormals = false;
const bool kHasFloor = false;

uniform sampler2D albedo_buffer;  // with specular in alpha
uniform sampler2D emission_buffer;
uniform sampler2D paint_buffer;
uniform sampler2D bent_normal_buffer;
uniform float floor_level;  // along `up`, from the eye: only the floor is lower

struct Material {
    vec3 albedo;
    float specular;
    vec3 emission;
};

const Material kWhite = Material(vec3(1.0), 1.0, vec3(0.0));

Material material_at(vec2 uv) {
    vec4 stored = textureLod(albedo_buffer, uv, 0.0);
    return Material(stored.rgb, stored.a, kHasEmission ? textureLod(emission_buffer, uv, 0.0).rgb : vec3(0.0));
}

bool has_paint(vec2 uv) { return kHasPaint && textureLod(paint_buffer, uv, 0.0).a == 1.0; }

Material painted(vec2 uv, Material under) {
    if (!kHasPaint) return under;
    return has_paint(uv) ? Material(from_srgb(textureLod(paint_buffer, uv, 0.0).rgb), 0.5, under.emission) : under;
}

// The direction that the ambient light comes from: the bent normal if there is one, else the normal.
vec3 open_direction(vec2 uv) { return kHasBentNormals ? textureLod(bent_normal_buffer, uv, 0.0).xyz : normal_at(uv); }

// The floor under a lone model is a shadow catcher: the backdrop with AO on it, so that it has no edge.
bool is_bare_floor(vec2 uv, vec3 position) {
    return kHasFloor && !has_paint(uv) && dot(position, up) < floor_level + 5e-5 * -position.z;  // a margin for rounding
}
