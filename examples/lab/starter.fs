#version 330 core
// Hemisphere SSAO with five gaps. worksheet.md takes you through them.

in vec2 TexCoords;
out float visibility;  // 1 is open, 0 is enclosed

uniform sampler2D gPosition;  // view space: the camera is at the origin and looks down -Z
uniform sampler2D gNormal;    // view space
uniform sampler2D texNoise;   // a 4 x 4 tile of unit vectors in the XY plane; it repeats
uniform vec3 samples[64];     // tangent space: in the unit hemisphere about +Z
uniform mat4 projection;
uniform vec2 noiseScale;  // the size of the screen over that of the tile
uniform int kernelSize;
uniform float radius;
uniform float bias;

// The texture coordinates at which a view-space point shows.
vec2 screenPosition(vec3 point) {
    return TexCoords;  // step 1
}

// Whether the surface that the camera sees there is in front of the point.
bool isHidden(vec3 point, float surfaceZ) {
    return false;  // step 2
}

// From tangent space to view space. `random` decides the rotation about the normal.
mat3 tbnMatrix(vec3 normal, vec3 random) {
    return mat3(1.0);  // step 3
}

// 1 for a surface within the radius of the pixel, and nearly 0 for one far in front of it.
float rangeCheck(float pixelZ, float surfaceZ) {
    return 1.0;  // step 4
}

// This pixel's texel of the noise tile.
vec3 randomVector() {
    return texture(texNoise, TexCoords).xyz;  // step 5
}

void main() {
    vec3 position = texture(gPosition, TexCoords).xyz;
    vec3 normal = normalize(texture(gNormal, TexCoords).xyz);
    mat3 tbn = tbnMatrix(normal, randomVector());

    float occlusion = 0.0;
    for (int i = 0; i < kernelSize; ++i) {
        vec3 point = position + radius * (tbn * samples[i]);
        float surfaceZ = texture(gPosition, screenPosition(point)).z;
        if (isHidden(point, surfaceZ)) occlusion += rangeCheck(position.z, surfaceZ);
    }
    visibility = 1.0 - occlusion / float(kernelSize);
}
