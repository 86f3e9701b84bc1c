// Pass 3, the blur that stops at edges, along one axis. Within a surface it is a box, which cancels a noise
// tile of its own size exactly. An even size takes one more texel, and the two ends at half weight, so that it
// stays centred.
#include "lib/edges.glsl"

uniform sampler2D noisy;
uniform vec2 axis;
uniform int size;

out vec4 result;

void main() {
    vec4 centre = textureLod(noisy, gl_FragCoord.xy * per_texel, 0.0);
    Surface surface = surface_at(ao_texel_uv(gl_FragCoord.xy - 0.5), centre.y, unpack_normal(centre.zw), centre.zw);

    vec2 sum = vec2(centre.r, 1.0);
    int i = 1;
    do {  // size is 2 or more
        for (int side = -1; side <= 1; side += 2) {
            vec2 offset = float(side * i) * axis;
            vec4 neighbour = textureLod(noisy, (gl_FragCoord.xy + offset) * per_texel, 0.0);
            float weight = max(1.0 - unlikeness(surface, offset, neighbour), 0.0) * (2 * i == size ? 0.5 : 1.0);
            sum += weight * vec2(neighbour.r, 1.0);
        }
    } while (2 * ++i <= size);
    result = vec4(is_background(centre.y) ? 1.0 : sum.x / sum.y, centre.yzw);
}
