// The geometry that all of gtao shares: the shaded point, its slices, and an occluder as that point sees it.
// Everything is in view space, and lengths are in radii.
#include "lib/slice/half_slice.glsl"

uniform float thickness;  // default 0.7, range 0.02 to 4: How thick an occluder is taken to be when its back is unknown, in radii.

struct Receiver {
    vec2 uv;
    vec3 position;
    vec3 normal;
    vec3 view;           // the view vector, toward the eye
    float least_height;  // above the tangent plane, for a sample to count
    float thickness;     // assumed for an occluder whose back is unknown
};

Receiver receiver_at(Pixel pixel, float assumed_thickness) {
    return Receiver(pixel.uv, pixel.position / radius, pixel.normal, -normalize(pixel.position / pixel.depth),
                    (bias + depth_noise(pixel)) / radius, assumed_thickness);
}

// The unit vector at azimuth `phi` about the view vector.
vec3 slice_direction(Receiver here, float phi) {
    vec3 right = normalize(vec3(here.view.z, 0.0, -here.view.x));
    return right * cos(phi) + cross(here.view, right) * sin(phi);
}

// How far a step of one radius in that direction moves on the screen, in uv.
vec2 screen_offset(Receiver here, vec3 along) {
    return (along.xy - here.view.xy * (along.z / here.view.z)) * view_to_uv.xy / -here.position.z;
}

// The normal, projected into the half slice.
vec2 projected_normal(Receiver here, vec3 along) {
    return vec2(max(dot(here.normal, here.view), 0.001), dot(here.normal, along));
}

// One step of the march.
struct Step {
    vec3 ray;           // the view ray through the sampled pixel
    float t;            // the square root of its distance from the receiver
    float half_length;  // half the distance to the next step
};

// A depth sample stands for a segment that starts at the surface and runs away from the eye.
struct Occluder {
    float depth;
    float thickness;
};

// That segment, measured from the receiver.
struct Segment {
    float front;             // how far its start is toward the eye
    float off_axis_squared;  // its distance from the view vector's line, squared
    float distance_squared;  // to its start
    bool is_above;           // the tangent plane
};

// The distance from the line grows with depth, so with many samples it pays to measure it nearest the receiver.
Segment segment_of(Receiver here, Step at, Occluder occluder, bool measures_nearest) {
    vec3 offset = at.ray * occluder.depth - here.position;
    float nearest_depth = clamp(-here.position.z, occluder.depth, occluder.depth + occluder.thickness);
    vec3 nearest = measures_nearest ? at.ray * nearest_depth - here.position : offset;
    float toward_eye = dot(nearest, here.view);
    // Snapping to a pixel moves a sample off the slice, which must not let a plane occlude itself.
    return Segment(dot(offset, here.view), max(dot(nearest, nearest) - toward_eye * toward_eye, 1e-9), dot(offset, offset),
                   dot(offset, here.normal) > here.least_height);
}
