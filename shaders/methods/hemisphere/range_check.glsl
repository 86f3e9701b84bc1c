// The range check. A depth buffer holds no thickness, so a point behind a surface may be inside that object, or in
// open air far behind it. Counting the second kind draws a dark halo round everything in the foreground.

uniform int range_check;  // default fade, choices fade smooth hard off: Discounts surfaces far in front, which would cast halos. fade measures from the sample, smooth and hard from the pixel.

// How much a hidden point counts, from 0 to 1. The surface is `from_point` in front of the point, and `from_pixel`
// from the pixel in depth. `reach` is the point's distance from the pixel.
float range_weight(float from_point, float from_pixel, float reach) {
    if (range_check == range_check_fade) return 1.0 - smoothstep(0.3, 1.0, from_point / mix(reach, radius, 0.2));
    if (range_check == range_check_smooth) return smoothstep(0.0, 1.0, radius / from_pixel);
    if (range_check == range_check_hard) return from_pixel < radius ? 1.0 : 0.0;
    return 1.0;
}
