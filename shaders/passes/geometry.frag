// Pass 1, the G-buffer: what surface each pixel shows, in view space.
#include "lib/cut_out.glsl"

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec3 color;

uniform vec4 material;  // albedo and specular
uniform sampler2D diffuse_map;
uniform sampler2D specular_map;
uniform sampler2D normal_map;

layout(location = 0) out vec4 out_albedo;  // with specular in alpha
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec4 out_position;

// Trilinear filtering blurs floors seen at a slant; this wins back some detail, for a little aliasing.
const float kMipBias = -0.5;

// Tilts the normal by the map. The directions of u and v come from screen derivatives, so meshes need no
// tangents (Schueler, "Normal Mapping without Precomputed Tangents").
vec3 mapped_normal(vec3 n, vec3 along_x, vec3 along_y) {
    vec2 tilt = (texture(normal_map, uv, kMipBias).rg * 255.0 - 128.0) / 127.0;
    vec3 across_y = cross(along_y, n);
    vec3 across_x = cross(n, along_x);
    vec3 u = across_y * dFdx(uv.x) + across_x * dFdy(uv.x);
    vec3 v = across_y * dFdx(uv.y) + across_x * dFdy(uv.y);
    u *= inversesqrt(max(dot(u, u), 1e-30));
    v *= inversesqrt(max(dot(v, v), 1e-30));
    return normalize(u * tilt.x + v * tilt.y + n * sqrt(max(1.0 - dot(tilt, tilt), 0.01)));
}

void main() {
    // Divided by depth, so that products of them stay in range at any scale.
    vec3 along_x = dFdx(position) / -position.z;
    vec3 along_y = dFdy(position) / -position.z;
    vec3 face = cross(along_x, along_y);  // toward the camera, whichever side shows

    vec3 n = dot(normal, normal) > 1e-12 ? normal : face;
    n = normalize(dot(n, face) < 0.0 ? -n : n);
#ifdef NORMAL_MAP
    n = mapped_normal(n, along_x, along_y);
#endif
    out_normal = vec4(n, 1.0);
    out_position = vec4(position, 1.0);

    out_albedo = material;
#ifdef COLORED
    out_albedo.rgb *= color;
#endif
#ifdef DIFFUSE_MAP
    out_albedo.rgb *= texture(diffuse_map, uv, kMipBias).rgb;
#endif
#ifdef SPECULAR_MAP
    out_albedo.a *= texture(specular_map, uv).r;
#endif
#ifdef FACE_NORMALS
    out_albedo = vec4(normalize(face), 1.0);
#endif
    cut_out(uv);  // last, because derivatives are undefined once a neighbour is discarded
}
