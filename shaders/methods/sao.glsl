// Scalable Ambient Obscurance, after McGuire, Mara and Luebke (2012).
// Read the surface along a spiral, and add up how far each point rises above the pixel's plane for its
// distance. Far points come from coarser levels of depth, so the cost does not grow with the radius.

uniform int spiral_turns;  // default 7, range 1 to 31: Turns of the spiral. Best with no factor in common with the kernel size.
uniform bool mip_chain;  // default true [depth pyramid]: Reads far points from coarser levels of depth.

const float kFinestOffset = 8.0;  // pixels; each doubling past twice this takes one level up
const float kEpsilon = 0.01;      // keeps the very nearest points from counting without bound
const float kGain = 5.0;          // the paper's, which makes up for the falloff

float occlusion(Pixel pixel) {
    float reach = radius * pixels_per_unit(pixel.depth);
    vec4 random = noise_at(pixel);

    float obscured = 0.0;
    for (int i = 0; i < kernel_size; ++i) {
        float along = (float(i) + random.y) / float(kernel_size);
        float span = max(along * reach, 1.0);
        vec2 uv = pixel.uv + span * unit_circle(along * float(spiral_turns) + random.x) * pixel_uv;
        vec3 point = mip_chain ? coarse_position_at(uv, int(log2(span / kFinestOffset))) : position_at(uv);

        vec3 offset = (point - pixel.position) / radius;
        float squared = dot(offset, offset);
        float height = dot(offset, pixel.normal) - bias / radius;
        float fade = max(1.0 - squared, 0.0);
        float weight = fade * fade * fade * max(height, 0.0) / (squared + kEpsilon);
        obscured += weight;
        note_sample(point, height > 0.0, squared >= 1.0);
        note_term_of_mean(kGain * weight);
    }
    return kGain * obscured / float(kernel_size);
}
