#version 330 core
// This shader has one bug: see part 2 of worksheet.md.

in vec2 TexCoords;
out float visibility;

uniform sampler2D gPosition, gNormal, texNoise;
uniform vec3 samples[64];
uniform mat4 projection;
uniform vec2 noiseScale;
uniform int kernelSize;
uniform float radius, bias;

void main() {
    vec3 position = texture(gPosition, TexCoords).xyz;
    vec3 normal = normalize(texture(gNormal, TexCoords).xyz);
    vec3 random = texture(texNoise, TexCoords / noiseScale).xyz;
    vec3 tangent = normalize(random - normal * dot(random, normal));
    mat3 tbn = mat3(tangent, cross(normal, tangent), normal);

    float occlusion = 0.0;
    for (int i = 0; i < kernelSize; ++i) {
        vec3 point = position + radius * (tbn * samples[i]);
        vec4 clip = projection * vec4(point, 1.0);
        float surfaceZ = texture(gPosition, clip.xy / clip.w * 0.5 + 0.5).z;
        float inRange = smoothstep(0.0, 1.0, radius / abs(position.z - surfaceZ));
        if (surfaceZ >= point.z + bias) occlusion += inRange;
    }
    visibility = 1.0 - occlusion / float(kernelSize);
}
