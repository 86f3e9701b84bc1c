// Pass 1, the G-buffer: what surface each pixel shows, in view space.
#include "lib/cut_out.glsl"

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec3 color;

// Nearly always, all of a material's maps share one set of texture coordinates.
const int kDiffuse = 0, kSpecular = 1, kNormal = 2, kEmission = 3;
#ifdef OWN_UVS
in vec2 map_uvs[4];
#define uv_of(map) map_uvs[map]
#else
#define uv_of(map) uv
#endif

uniform vec4 material;  // albedo and specular
uniform sampler2D diffuse_map;
uniform sampler2D specular_map;
uniform sampler2D normal_map;
uniform float normal_scale;
uniform vec3 emission;
uniform sampler2D emission_map;

layout(location = 0) out vec4 out_albedo;  // with specular in alpha
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_position;
layout(location = 3) out vec4 out_emission;

// Trilinear filtering blurs floors seen at a slant; this wins back some detail, for a little aliasing.
const float kMipBias = -0.5;

// Normal mapping. The tangent and bitangent come from screen-space derivatives, so meshes need no
// tangents (Schueler, "Normal Mapping without Precomputed Tangents").
vec3 mapped_normal(vec3 n, vec2 at, vec3 along_x, vec3 along_y) {
    vec2 tilt = (texture(normal_map, at, kMipBias).rg * 255.0 - 128.0) / 127.0;
    vec3 across_y = cross(along_y, n);
    vec3 across_x = cross(n, along_x);
    vec3 u = across_y * dFdx(at.x) + across_x * dFdy(at.x);
    vec3 v = across_y * dFdx(at.y) + across_x * dFdy(at.y);
    u *= inversesqrt(max(dot(u, u), 1e-30));
    v *= inversesqrt(max(dot(v, v), 1e-30));
    return normalize((u * tilt.x + v * tilt.y) * normal_scale + n * sqrt(max(1.0 - dot(tilt, tilt), 0.01)));
}

void main() {
    // Divided by depth, so that products of them stay in range at any scale.
    vec3 along_x = dFdx(position) / -position.z;
    vec3 along_y = dFdy(position) / -position.z;
    vec3 face = cross(along_x, along_y);  // toward the camera, whichever side shows

    vec3 n = dot(normal, normal) > 1e-12 ? normal : face;
    n = normalize(dot(n, face) < 0.0 ? -n : n);
#ifdef NORMAL_MAP
    n = mapped_normal(n, uv_of(kNormal), along_x, along_y);
#endif
    out_normal = vec4(n, 1.0);
    out_position = vec4(position, 1.0);

    out_albedo = material;
#ifdef COLORED
    out_albedo.rgb *= color;
#endif
#ifdef DIFFUSE_MAP
    out_albedo.rgb *= texture(diffuse_map, uv_of(kDiffuse), kMipBias).rgb;
#endif
#ifdef SPECULAR_MAP
    out_albedo.a *= texture(specular_map, uv_of(kSpecular)).r;
#endif
    out_emission = vec4(emission, 1.0);
#ifdef EMISSION_MAP
    out_emission.rgb *= texture(emission_map, uv_of(kEmission), kMipBias).rgb;
#endif
#ifdef FACE_NORMALS
    out_albedo = vec4(normalize(face), 1.0);
#endif
    cut_out(uv);  // last, because derivatives are undefined once a neighbour is discarded
}
