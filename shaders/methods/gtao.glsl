// Ground-truth AO (GTAO), after Jimenez, Wu, Pesce and Jarabo (2016). docs/gtao.md explains what is ours.
// Cut the hemisphere into slices about the view vector, and march across the depth buffer along each half of each.
// The occluders found on the way raise a horizon, or with `bitmask` they block sectors. Lengths are in radii.
#include "methods/gtao/receiver.glsl"
#include "methods/gtao/horizon.glsl"
#include "methods/gtao/bitmask.glsl"
#include "methods/gtao/layers.glsl"

uniform int slices;  // default 1, range 1 to 16: The kernel's samples are shared among this many slices.
uniform bool bitmask;  // default true: Lets light pass behind occluders. Off, each half slice keeps one horizon, which suits few samples.
uniform bool pyramid;  // default false [depth pyramid]: Reads far samples from coarser levels of depth, which spares a GPU's cache. Not with depth layers.

// In pixels. Each doubling of a sample's distance past twice this takes it one level up the pyramid.
const float kFinestOffset = 8.0;

// `layer` is 0, or 1 for the second depth layer.
void add_occluder(inout HalfSlice half_slice, Receiver here, Step at, Occluder occluder, int layer) {
    if (bitmask) block_sectors(half_slice, here, at, occluder, layer, kHasLayers && !nearer_layer);
    else raise_horizon(half_slice, here, at, occluder, kHasLayers && !nearer_layer);
}

// Reads the depth buffer at `offset` from the pixel, in uv.
void add_sample(inout HalfSlice half_slice, Receiver here, vec2 offset, float t, float stride) {
    vec2 uv = nearest_known(here.uv + offset);
    Step at = Step(ray_at(uv), t, t * stride);
    if (kHasLayers) {
        Occluder first, second;
        read_layers(uv, here, at, first, second);
        add_occluder(half_slice, here, at, first, 0);
        if (!nearer_layer) add_occluder(half_slice, here, at, second, 1);
    } else if (pyramid) {
        vec3 found = pyramid_sample(uv, int(log2(length(offset * picture_size) / kFinestOffset)));
        at.ray = ray_at(found.xy);
        add_occluder(half_slice, here, at, Occluder(found.z * (1.0 / radius), here.thickness), 0);
    } else {
        add_occluder(half_slice, here, at, Occluder(layers_at(uv).x * (1.0 / radius), here.thickness), 0);
    }
}

float occlusion(Pixel pixel) {
    vec4 random = noise_at(pixel);
    Receiver here = receiver_at(pixel, bitmask ? spread_thickness(random.z) : thickness);
    float stride = 1.0 / float(max(kernel_size / (2 * slices), 1));

    // The blocked directions in xyz, and the blocked light in w. Summing what is blocked, and not what is open,
    // makes an open surface exactly 1, with no noise. One half slice at a time needs the fewest registers.
    vec4 blocked = vec4(0.0);
    int i = 0;
    do {
        float slice = float(i / 2);
        float half_turns = float(i & 1);
        vec3 along = slice_direction(here, kPi * ((slice + random.x) / float(slices) - 0.5 + half_turns));
        vec2 one_radius = screen_offset(here, along);
        float one_pixel = 1.0 / length(one_radius * picture_size);
        HalfSlice half_slice = open_half_slice(projected_normal(here, along), random.w * 0.9 + 0.05);
        start_bitmask();

        // t runs from 0 to 1. It is squared, so that samples crowd toward the pixel, where each spans a wider angle.
        // The loop tests t and not a count, or a GPU's compiler would unroll it and run out of registers.
        float t = stride * clamp(fract(random.y + 0.618 * slice + 0.5 * half_turns), 0.001, 0.999);
        do {
            add_sample(half_slice, here, one_radius * mix(one_pixel, 1.0, t * t), t, stride);
            t += stride;
        } while (t < 1.0);
        blocked += bitmask ? blocked_in_sectors(half_slice, here, along, stride) : blocked_below_horizon(half_slice, here, along);
    } while (++i < 2 * slices);

    blocked /= float(2 * slices);
    if (kWantsBentNormal) note_bent_normal(pixel.normal * (2.0 / 3.0) - blocked.xyz);
    return blocked.w;
}
