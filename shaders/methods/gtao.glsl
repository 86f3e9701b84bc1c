// Ground-truth AO, after Jimenez, Wu, Pesce and Jarabo (2016), with the visibility bitmask of Therrien,
// Levesque and Gilet (2023). docs/gtao.md explains what is ours.
// Cut the hemisphere into slices about the direction to the eye. In each, a depth sample stands for a segment
// that runs away from the eye; the part of it inside the radius blocks a range of angles. Lengths are in radii.
#include "lib/slice.glsl"

uniform int slices;  // default 1, range 1 to 16: The kernel's samples are shared among this many slices.
uniform bool bitmask;  // default true: Lets light pass behind occluders. Off, each half slice keeps one horizon, which suits few samples.
uniform float thickness;  // default 0.7, range 0.02 to 4: How thick an occluder is taken to be when its back is unknown, in radii.
uniform float thickness_spread;  // default 0.7, range 0 to 3 [expert]: Varies that guess by this many doublings each way, which softens halos.
uniform float least_thickness;  // default 1, range 0 to 4 [expert]: With depth layers, nothing is thinner than this many steps. Less lets light between the samples of one sheet, and more casts halos.
uniform float thinnest;  // default 0.05, range 0 to 1 [expert]: With depth layers, this many radii are added to that least thickness.
uniform float sample_width;  // default 0, range 0 to 3 [expert]: Widens each occluder outward by this many half steps, for the part of it that lies between samples.
uniform float join_depth;  // default 0, range 0 to 2 [expert]: Two samples in a row that differ in depth by less than this many radii are one surface, and no light passes between them.
uniform float join_slope;  // default 0, range 0 to 16 [expert]: Adds this many steps to that difference, which suits many samples.
uniform bool nearer_layer;  // default false [expert]: Of two depth layers, each sample uses only the one nearer the pixel, which halves its cost.
uniform bool pyramid;  // default false [depth pyramid]: Reads far samples from coarser levels of depth, which spares a GPU's cache. Not with depth layers.

// A back face this far off and behind the second layer is another object's: the occluder is an open sheet.
const float kOpenSheet = 1.0;
// With nearer_layer, the second layer must be this much the nearer: the first hides more of the sky.
const float kFirstLayerLead = 0.5;
// In pixels. Each doubling of a sample's distance past twice this takes it one level up the pyramid.
const float kFinestOffset = 8.0;

// The shaded point, in the form that all its samples need.
struct Receiver {
    vec2 uv;
    vec3 origin;
    vec3 up;
    vec3 to_eye;
    float least_height;
    float guess;  // the assumed thickness of an occluder
};

// What one depth layer showed at the step before.
struct LastSample {
    float front;  // how far toward the eye; out of all reach if it was not above the pixel's plane
    uint open;    // the sectors between it and the eye
};
const LastSample kNoLastSample = LastSample(1e9, 0u);

// A point on a slice.
struct Step {
    vec3 ray;
    float widening;  // what sample_width adds to its squared distance from the eye's axis
    float join;      // the most by which it can differ in depth from the step before, on one surface
};

void add_occluder(inout HalfSlice half_slice, inout LastSample last, Receiver here, Step at, float depth, float thick) {
    vec3 offset = at.ray * depth - here.origin;
    float squared = dot(offset, offset);
    float front = dot(offset, here.to_eye);
    float back = front - thick;
    // The segment's distance from the eye's axis, squared. It grows with depth, so with many samples it pays to
    // measure it nearest the pixel.
    vec3 nearest = kHasLayers && !nearer_layer ? at.ray * clamp(-here.origin.z, depth, depth + thick) - here.origin : offset;
    float off_axis_squared = max(dot(nearest, nearest) - dot(nearest, here.to_eye) * dot(nearest, here.to_eye), 1e-9);

    // The segment's line is inside the sphere from -half_chord to half_chord, which are also the cosines of those two points.
    float half_chord = sqrt(max(1.0 - off_axis_squared, 0.0));
    bool in_reach = bitmask ? off_axis_squared < 1.0 && front > -half_chord && back < half_chord : off_axis_squared + min(front, 0.0) * min(front, 0.0) < 1.0;
    // Snapping to a pixel moves a sample off the slice, which must not let a plane occlude itself.
    bool is_above = dot(offset, here.up) > here.least_height;
    // One horizon cannot hold a thickness. It fades instead, over twice that distance beyond the sphere.
    float weight = bitmask ? 1.0 : saturate(1.0 - (squared - 1.0) * (0.25 / (thickness * (1.0 + thickness))));
    note_sample(at.ray * depth * radius, is_above, is_above && (!in_reach || weight < 0.5));

    if (bitmask) {
        note_assumed_thickness(thick * radius);
        // Clipping to the sphere, and no falloff, matches true AO.
        float lowest = max(-half_chord, half_slice.tangent);
        uint from = sectors_up_to(half_slice, max(min(front / sqrt(front * front + off_axis_squared), half_chord), lowest));
        uint to = sectors_up_to(half_slice, max(back / sqrt(back * back + off_axis_squared + at.widening), lowest));
        uint between = abs(front - last.front) < at.join ? from ^ last.open : 0u;
        half_slice.sectors |= in_reach && is_above ? (to & ~from) | between : 0u;
        last = LastSample(is_above ? front : kNoLastSample.front, from);
    } else {
        float horizon = mix(half_slice.tangent * abs(half_slice.tangent), min(front * abs(front) / squared, 1.0 - off_axis_squared), weight);
        half_slice.horizon = in_reach && is_above ? max(half_slice.horizon, horizon) : half_slice.horizon;
    }
}

// `depths` are the front and back of the first layer, then of the second. Neither is thinner than `least`.
void add_layers(inout HalfSlice half_slice, inout LastSample last_of_layer[2], Receiver here, Step at, vec4 depths, float least) {
    vec2 thick = max(depths.yw - depths.xz, least);
    bool is_sheet = is_background(depths.y * radius) || (depths.y > depths.z && depths.y - depths.x > kOpenSheet);
    vec2 first = vec2(depths.x, is_sheet ? here.guess : thick.x);  // depth and thickness
    vec2 second = vec2(depths.z, is_background(depths.w * radius) ? here.guess : thick.y);
    if (nearer_layer) {
        float depth = -here.origin.z;
        vec2 nearer = depth - (first.x + first.y) > second.x - depth + kFirstLayerLead ? second : first;
        add_occluder(half_slice, last_of_layer[0], here, at, nearer.x, nearer.y);
    } else {
        add_occluder(half_slice, last_of_layer[0], here, at, first.x, first.y);
        add_occluder(half_slice, last_of_layer[1], here, at, second.x, second.y);
    }
}

// `t` runs from 0 to 1 in steps of `stride`, and takes the sample from one pixel away to one radius away. It is
// squared, so that samples crowd toward the pixel, where each spans a wider angle.
void add_sample(inout HalfSlice half_slice, inout LastSample last_of_layer[2], Receiver here, vec2 one_pixel, vec2 one_radius, float t, float stride) {
    vec2 offset = mix(one_pixel, one_radius, t * t);
    vec2 centre = nearest_known(here.uv + offset);
    float half_step = t * stride;
    float wide = sample_width * half_step;
    Step at = Step(ray_at(centre), wide * (2.0 * t * t + wide), join_depth + 2.0 * join_slope * half_step);

    if (kHasLayers) {
        add_layers(half_slice, last_of_layer, here, at, layers_at(centre) * (1.0 / radius), 2.0 * least_thickness * half_step + thinnest);
    } else if (pyramid) {
        vec3 found = pyramid_sample(centre, int(log2(length(offset * picture_size) / kFinestOffset)));
        at.ray = ray_at(found.xy);
        add_occluder(half_slice, last_of_layer[0], here, at, found.z * (1.0 / radius), here.guess);
    } else {
        add_occluder(half_slice, last_of_layer[0], here, at, layers_at(centre).x * (1.0 / radius), here.guess);
    }
}

// What a half slice blocks: the directions in xyz, and the light in w. Summing that, and not what is open, makes an
// open surface exactly 1 with no noise.
vec4 blocked_by(HalfSlice half_slice, Receiver here, vec3 along) {
    float light = bitmask ? light_in(half_slice, half_slice.sectors) : light_below_horizon(half_slice);
    if (bitmask) note_slice_sectors(along, half_slice.sectors, kSectors);
    else note_slice_horizon(along, horizon_cosine(half_slice));
    note_term_of_mean(light);
    if (!kWantsBentNormal) return vec4(vec3(0.0), light);

    vec2 directions = bitmask ? directions_in_sectors(half_slice) : directions_below_horizon(half_slice);
    return vec4(directions.x * here.to_eye + directions.y * along, light);
}

// The unit vector at t x 90 degrees, for t from -1 to 1, to within 0.001. It costs a fraction of sin and cos.
vec2 half_circle(float t) {
    float squared = t * t;
    return vec2(1.0 - squared * (1.2250 - 0.2250 * squared), t * (1.5708 - squared * (0.6434 - 0.0726 * squared)));
}

float occlusion(Pixel pixel) {
    vec4 random = noise_at(pixel);
    vec3 ray = ray_at(pixel.uv);
    Receiver here = Receiver(pixel.uv, pixel.position / radius, pixel.normal, -normalize(ray),
                             (bias + depth_noise(pixel)) / radius,
                             bitmask ? thickness * exp2(thickness_spread * (2.0 * random.z - 1.0)) : thickness);

    vec3 right = normalize(vec3(1.0, 0.0, ray.x));
    vec3 above = cross(here.to_eye, right);
    float facing = max(dot(here.up, here.to_eye), 0.001);
    float scale = pixels_per_unit(pixel.depth);
    float steps = max(floor((float(kernel_size) + 0.5) / float(2 * slices)), 1.0);
    float stride = 1.0 / steps;
    float dither = random.w * 0.9 + 0.05;

    vec4 blocked = vec4(0.0);
    // Both loops test at the end: a software renderer runs a loop that tests first once more, with no effect.
    int slice = 0;
    do {
        vec2 turn = half_circle((float(slice) + random.x) * (2.0 / float(slices)) - 1.0);
        vec3 along = right * turn.x + above * turn.y;
        vec2 span = (along.xy + ray.xy * along.z) * (radius * scale);  // one radius, in pixels
        vec2 one_pixel = span * inversesqrt(dot(span, span)) * pixel_uv;
        vec2 one_radius = span * pixel_uv;

        HalfSlice ahead = open_half_slice(vec2(facing, dot(here.up, along)), dither);
        HalfSlice behind = open_half_slice(vec2(facing, -dot(here.up, along)), dither);
        LastSample last_ahead[2] = LastSample[2](kNoLastSample, kNoLastSample);
        LastSample last_behind[2] = last_ahead;
        vec2 t = stride * fract(random.y + 0.618 * float(slice) + vec2(0.0, 0.5));
        int taken = 0;
        do {
            add_sample(ahead, last_ahead, here, one_pixel, one_radius, t.x, stride);
            add_sample(behind, last_behind, here, -one_pixel, -one_radius, t.y, stride);
            t += stride;
        } while (++taken < int(steps));
        blocked += blocked_by(ahead, here, along) + blocked_by(behind, here, -along);
    } while (++slice < slices);

    blocked = 0.5 * blocked / float(slices);
    if (kWantsBentNormal) note_bent_normal(pixel.normal * (2.0 / 3.0) - blocked.xyz);
    return blocked.w;
}
