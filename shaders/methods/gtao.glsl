// Ground-truth AO, after Jimenez, Wu, Pesce and Jarabo (2016), with the visibility bitmask of Therrien,
// Levesque and Gilet (2023). docs/gtao.md explains what is ours.
// Cut the hemisphere into slices about the direction to the eye. In each, a depth sample stands for a segment
// that runs away from the eye; the part of it inside the radius blocks a range of angles. Lengths are in radii.
#include "lib/slice.glsl"

uniform int slices;  // default 1, range 1 to 16: The kernel's samples are shared among this many slices.
uniform bool bitmask;  // default true: Lets light pass behind occluders. Off, each side keeps one horizon, which suits few samples.
uniform float thickness;  // default 0.7, range 0.02 to 4: How thick an occluder is taken to be when its back is unknown, in radii.
uniform float thickness_spread;  // default 0.7, range 0 to 3: Varies that guess by this many doublings each way, which softens halos.
uniform float least_thickness;  // default 1, range 0 to 4: With depth layers, nothing is thinner than this many steps. Less lets light between the samples of one sheet, and more casts halos.
uniform float thinnest;  // default 0.05, range 0 to 1: With depth layers, this many radii are added to that least thickness.
uniform float sample_width;  // default 0, range 0 to 3: Widens each occluder outward by this many half steps, for the part of it that lies between samples.
uniform float join_depth;  // default 0, range 0 to 2: Two samples in a row that differ in depth by less than this many radii are one surface, and no light passes between them.
uniform float join_slope;  // default 0, range 0 to 16: Adds this many steps to that difference, which suits many samples.
uniform bool nearer_layer;  // default false: Of two depth layers, each sample uses only the one nearer the pixel, which halves its cost.
uniform bool pyramid;  // default false: Reads far samples from coarser levels of depth, which spares a GPU's cache. Not with depth layers.

// A back face this far off and behind the second layer is another object's: the occluder is an open sheet.
const float kOpenSheet = 1.0;
// With nearer_layer, the second layer must be this much the nearer: the first hides more of the sky.
const float kFirstLayerLead = 0.5;
// In pixels. Each doubling of a sample's distance past twice this takes it one level up the pyramid.
const float kFinestOffset = 8.0;

// The pixel, as all its samples need it.
struct Receiver {
    vec2 uv;
    vec3 origin;
    vec3 up;
    vec3 to_eye;
    float least_height;
    float guess;  // of an occluder's thickness
};

// What one depth layer showed at the step before.
struct Trail {
    float front;  // how far toward the eye; out of all reach if it was not above the pixel's plane
    uint open;    // the sectors between it and the eye
};
const Trail kNoTrail = Trail(1e9, 0u);

// A point on a slice.
struct Step {
    vec3 ray;
    float widening;  // what sample_width adds to its squared distance from the eye's axis
    float join;      // the most by which it can differ in depth from the step before, on one surface
};

void add_occluder(inout Side side, inout Trail trail, Receiver here, Step at, float depth, float thick) {
    vec3 offset = at.ray * depth - here.origin;
    float squared = dot(offset, offset);
    float front = dot(offset, here.to_eye);
    float back = front - thick;
    // The segment's distance from the eye's axis, squared. It grows with depth, so with many samples it pays to
    // measure it nearest the pixel.
    vec3 nearest = kHasLayers && !nearer_layer ? at.ray * clamp(-here.origin.z, depth, depth + thick) - here.origin : offset;
    float aside = max(dot(nearest, nearest) - dot(nearest, here.to_eye) * dot(nearest, here.to_eye), 1e-9);

    // The segment's line is inside the sphere from -rim to rim, which are also the cosines of those two points.
    float rim = sqrt(max(1.0 - aside, 0.0));
    bool in_reach = bitmask ? aside < 1.0 && front > -rim && back < rim : aside + min(front, 0.0) * min(front, 0.0) < 1.0;
    // Snapping to a pixel moves a sample off the slice, which must not let a plane occlude itself.
    bool is_above = dot(offset, here.up) > here.least_height;
    // One horizon cannot hold a thickness. It fades instead, over twice that distance beyond the sphere.
    float weight = bitmask ? 1.0 : saturate(1.0 - (squared - 1.0) * (0.25 / (thickness * (1.0 + thickness))));
    note_sample(at.ray * depth * radius, is_above, is_above && (!in_reach || weight < 0.5));

    if (bitmask) {
        note_assumed_thickness(thick * radius);
        // Clipping to the sphere, and no falloff, matches true AO.
        float lowest = max(-rim, side.tangent);
        uint from = sectors_up_to(side, max(min(front / sqrt(front * front + aside), rim), lowest));
        uint to = sectors_up_to(side, max(back / sqrt(back * back + aside + at.widening), lowest));
        uint between = abs(front - trail.front) < at.join ? from ^ trail.open : 0u;
        side.sectors |= in_reach && is_above ? (to & ~from) | between : 0u;
        trail = Trail(is_above ? front : kNoTrail.front, from);
    } else {
        float horizon = mix(side.tangent * abs(side.tangent), min(front * abs(front) / squared, 1.0 - aside), weight);
        side.horizon = in_reach && is_above ? max(side.horizon, horizon) : side.horizon;
    }
}

// `depths` are the front and back of the first layer, then of the second. Neither is thinner than `least`.
void add_layers(inout Side side, inout Trail trails[2], Receiver here, Step at, vec4 depths, float least) {
    vec2 thick = max(depths.yw - depths.xz, least);
    bool is_sheet = is_background(depths.y * radius) || (depths.y > depths.z && depths.y - depths.x > kOpenSheet);
    vec2 first = vec2(depths.x, is_sheet ? here.guess : thick.x);  // depth and thickness
    vec2 second = vec2(depths.z, is_background(depths.w * radius) ? here.guess : thick.y);
    if (nearer_layer) {
        float depth = -here.origin.z;
        vec2 nearer = depth - (first.x + first.y) > second.x - depth + kFirstLayerLead ? second : first;
        add_occluder(side, trails[0], here, at, nearer.x, nearer.y);
    } else {
        add_occluder(side, trails[0], here, at, first.x, first.y);
        add_occluder(side, trails[1], here, at, second.x, second.y);
    }
}

// `t` runs from 0 to 1 in steps of `stride`, and takes the sample from one pixel away to one radius away. It is
// squared, so that samples crowd toward the pixel, where each spans a wider angle.
void add_sample(inout Side side, inout Trail trails[2], Receiver here, vec2 one_pixel, vec2 one_radius, float t, float stride) {
    vec2 offset = mix(one_pixel, one_radius, t * t);
    vec2 centre = nearest_known(here.uv + offset);
    float half_step = t * stride;
    float wide = sample_width * half_step;
    Step at = Step(ray_at(centre), wide * (2.0 * t * t + wide), join_depth + 2.0 * join_slope * half_step);

    if (kHasLayers) {
        add_layers(side, trails, here, at, layers_at(centre) * (1.0 / radius), 2.0 * least_thickness * half_step + thinnest);
    } else if (pyramid) {
        vec3 found = pyramid_sample(centre, int(log2(length(offset * picture_size) / kFinestOffset)));
        at.ray = ray_at(found.xy);
        add_occluder(side, trails[0], here, at, found.z * (1.0 / radius), here.guess);
    } else {
        add_occluder(side, trails[0], here, at, layers_at(centre).x * (1.0 / radius), here.guess);
    }
}

// What a side blocks: the directions in xyz, and the light in w. Summing that, and not what is open, makes an
// open surface exactly 1 with no noise.
vec4 blocked_by(Side side, Receiver here, vec3 along) {
    float light = bitmask ? light_in(side, side.sectors) : light_below_horizon(side);
    if (bitmask) note_slice_sectors(along, side.sectors, kSectors);
    else note_slice_horizon(along, horizon_cosine(side));
    note_term_of_mean(light);
    if (!kWantsBentNormal) return vec4(vec3(0.0), light);

    vec2 directions = bitmask ? directions_in_sectors(side) : directions_below_horizon(side);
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

        Side ahead = open_side(vec2(facing, dot(here.up, along)), dither);
        Side behind = open_side(vec2(facing, -dot(here.up, along)), dither);
        Trail trails_ahead[2] = Trail[2](kNoTrail, kNoTrail);
        Trail trails_behind[2] = trails_ahead;
        vec2 t = stride * fract(random.y + 0.618 * float(slice) + vec2(0.0, 0.5));
        int taken = 0;
        do {
            add_sample(ahead, trails_ahead, here, one_pixel, one_radius, t.x, stride);
            add_sample(behind, trails_behind, here, -one_pixel, -one_radius, t.y, stride);
            t += stride;
        } while (++taken < int(steps));
        blocked += blocked_by(ahead, here, along) + blocked_by(behind, here, -along);
    } while (++slice < slices);

    blocked = 0.5 * blocked / float(slices);
    if (kWantsBentNormal) note_bent_normal(pixel.normal * (2.0 / 3.0) - blocked.xyz);
    return blocked.w;
}
