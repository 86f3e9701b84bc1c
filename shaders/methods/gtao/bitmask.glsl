// The visibility bitmask (Therrien, Levesque and Gilet 2023): an occluder blocks the sectors between its front face
// and its back face, so light can pass behind it.
#include "lib/slice/sectors.glsl"
#include "methods/gtao/receiver.glsl"

uniform float thickness_spread;  // default 0.7, range 0 to 3 [expert]: Varies the assumed thickness by this many doublings each way, which softens halos.
uniform float sample_width;  // default 0, range 0 to 3 [expert]: Widens each occluder outward by this many half steps, for the part of it that lies between samples.
uniform float join_depth;  // default 0, range 0 to 2 [expert]: Two samples in a row that differ in depth by less than this many radii are one surface, and no light passes between them.
uniform float join_slope;  // default 0, range 0 to 16 [expert]: Adds this many steps to that difference, which suits many samples.
uniform float hidden_gain;  // default 0, range 0 to 4 [expert]: A sample that lands on something far in front tells nothing of what lies behind. The occlusion is raised by this times their share.

float spread_thickness(float random) { return thickness * exp2(thickness_spread * (2.0 * random - 1.0)); }

// The sample of the step before, in each depth layer: its Segment::front, and the sectors between it and the eye.
const float kNoSample = 1e9;
float last_front[2];
uint last_open[2];
float hidden_samples;  // those of the half slice that landed on something out of range in front

void start_bitmask() {
    hidden_samples = 0.0;
    last_front = float[2](kNoSample, kNoSample);
    last_open = uint[2](0u, 0u);
}

void block_sectors(inout HalfSlice half_slice, Receiver here, Step at, Occluder occluder, int layer, bool measures_nearest) {
    Segment segment = segment_of(here, at, occluder, measures_nearest);
    float front = segment.front;
    float back = front - occluder.thickness;
    // The segment's line is inside the sphere of the radius from -half_chord to half_chord, which are also the
    // cosines of those two points. Clipping to the sphere, with no falloff, matches true AO.
    float half_chord = sqrt(max(1.0 - segment.off_axis_squared, 0.0));
    bool is_in_range = segment.off_axis_squared < 1.0 && front > -half_chord && back < half_chord;

    float width = sample_width * at.half_length;
    float widened = segment.off_axis_squared + width * (2.0 * at.t * at.t + width);
    float lowest = max(-half_chord, half_slice.tangent);
    float cos_front = max(min(front * inversesqrt(front * front + segment.off_axis_squared), half_chord), lowest);
    float cos_back = max(back * inversesqrt(back * back + widened), lowest);
    uint open = sectors_up_to(half_slice, cos_front);
    uint covered = sectors_up_to(half_slice, cos_back) & ~open;

    // Two samples in a row at about one depth are one surface, which also blocks the sectors between them.
    if (abs(front - last_front[layer]) < join_depth + 2.0 * join_slope * at.half_length) covered |= open ^ last_open[layer];
    if (is_in_range && segment.is_above) half_slice.sectors |= covered;
    if (!kHasLayers && back > 1.0) hidden_samples += 1.0;
    last_front[layer] = segment.is_above ? front : kNoSample;
    last_open[layer] = open;

    note_sample(at.ray * occluder.depth * radius, segment.is_above, segment.is_above && !is_in_range);
    note_assumed_thickness(occluder.thickness * radius);
}

// The blocked directions in xyz, for bent normals, and the blocked light in w.
vec4 blocked_in_sectors(HalfSlice half_slice, Receiver here, vec3 along, float stride) {
    float light = light_in(half_slice, half_slice.sectors) * (1.0 + hidden_gain * hidden_samples * stride);
    note_slice_sectors(along, half_slice.sectors, kSectors);
    note_term_of_mean(light);
    vec2 directions = kWantsBentNormal ? directions_in_sectors(half_slice) : vec2(0.0);
    return vec4(directions.x * here.view + directions.y * along, light);
}
