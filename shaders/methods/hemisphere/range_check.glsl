// The range check. A depth buffer holds no thickness, so a point behind a surface may be inside that object, or in
// open air far behind it. Counting the second kind draws a dark halo round everything in the foreground.

uniform int range_check;  // default thickness, choices thickness fade smooth hard off: Discounts surfaces far in front, which would cast halos. thickness and fade measure from the sample, smooth and hard from the pixel.

const float kThickness = 0.7;  // in radii: a point this far behind a surface is taken to be in open air

// How much a hidden point counts, from 0 to 1. The surface is `from_point` in front of the point, and `from_pixel`
// from the pixel, both in depth.
float range_weight(float from_point, float from_pixel, vec3 ray) {
    if (range_check == range_check_thickness) return max(1.0 - from_point / (kThickness * radius), 0.0);
    if (range_check == range_check_smooth) return smoothstep(0.0, 1.0, radius / from_pixel);  // LearnOpenGL's
    if (range_check == range_check_hard) return from_pixel < radius ? 1.0 : 0.0;
    if (range_check == range_check_fade) return 1.0 - smoothstep(0.3, 1.0, from_point / mix(length(ray), radius, 0.2));
    return 1.0;
}
