// A whole AO method. Try it with: ssao-lab --method examples/rings.glsl
// It reads the surface on a spiral round the pixel, and adds up how steeply each point rises above it.

uniform float flatness;  // default 0.1, range 0 to 0.9: Points whose rise has a smaller sine are ignored.
uniform float fade;      // default 2, range 0.5 to 8: Higher lets far points count for more.

float occlusion(Pixel pixel) {
    float reach = radius * pixels_per_unit(pixel.depth);
    vec4 random = noise_at(pixel);
    float sum = 0.0;
    for (int i = 0; i < kernel_size; ++i) {
        float span = 1.0 + reach * (float(i) + random.y) / float(kernel_size);
        vec3 point = position_at(pixel.uv + span * unit_circle(random.x + 0.618 * float(i)) * pixel_uv);
        vec3 offset = (point - pixel.position) / radius;
        float rise = max(dot(normalize(offset), pixel.normal) - flatness, 0.0);
        sum += rise * (1.0 - pow(min(length(offset), 1.0), fade));
        note_sample(point, rise > 0.0, length(offset) > 1.0);  // for the window's inspector
    }
    return 2.0 * sum / float(kernel_size);
}
