// The horizon search (Jimenez et al. 2016, section 4): a half slice keeps the highest occluder, and all below it is
// blocked. The preset `fast` needs nothing else.
#include "lib/slice/horizon.glsl"
#include "methods/gtao/receiver.glsl"

// Cosines are kept squared, with their sign, which spares each sample a square root.
void raise_horizon(inout HalfSlice half_slice, Receiver here, Step at, Occluder occluder, bool measures_nearest) {
    Segment segment = segment_of(here, at, occluder, measures_nearest);
    float behind = min(segment.front, 0.0);
    bool is_in_range = segment.off_axis_squared + behind * behind < 1.0;
    // The angle is clipped to where the segment enters the sphere of the radius.
    float cosine = min(segment.front * abs(segment.front) / segment.distance_squared, 1.0 - segment.off_axis_squared);
    // One horizon cannot hold a thickness. The occluder fades instead, over twice that distance beyond the sphere.
    float weight = saturate(1.0 - (segment.distance_squared - 1.0) * (0.25 / (thickness * (1.0 + thickness))));

    float horizon = mix(half_slice.tangent * abs(half_slice.tangent), cosine, weight);
    if (is_in_range && segment.is_above) half_slice.horizon = max(half_slice.horizon, horizon);
    note_sample(at.ray * occluder.depth * radius, segment.is_above, segment.is_above && (!is_in_range || weight < 0.5));
}

// The blocked directions in xyz, for bent normals, and the blocked light in w.
vec4 blocked_below_horizon(HalfSlice half_slice, Receiver here, vec3 along) {
    float light = light_below_horizon(half_slice);
    note_slice_horizon(along, horizon_cosine(half_slice));
    note_term_of_mean(light);
    vec2 directions = kWantsBentNormal ? directions_below_horizon(half_slice) : vec2(0.0);
    return vec4(directions.x * here.view + directions.y * along, light);
}
