// Hemisphere SSAO, after John Chapman, "SSAO Tutorial" (2013), and Joey de Vries, LearnOpenGL.
// Scatter points in the hemisphere above the pixel, and count those that lie behind the visible surface.

uniform int range_check;  // default smooth, choices smooth hard off: Discounts surfaces far in front of the pixel, which would cast halos.

float range_weight(float depth_difference) {
    if (range_check == range_check_smooth) return smoothstep(0.0, 1.0, radius / depth_difference);
    if (range_check == range_check_hard) return depth_difference < radius ? 1.0 : 0.0;
    return 1.0;
}

float occlusion(Pixel pixel) {
    mat3 to_view = radius * random_basis(pixel);
    // Without the second term, a far or slanted floor would occlude itself.
    float least_depth = bias + half_pixel_depth(pixel);

    float occluded = 0.0;
    for (int i = 0; i < kernel_size; ++i) {
        vec3 point = pixel.position + to_view * hemisphere_point(i);
        float surface_depth = depth_at(uv_of(point));

        bool is_behind = -point.z - surface_depth >= least_depth;
        float weight = range_weight(abs(pixel.depth - surface_depth));
        occluded += is_behind ? weight : 0.0;
        note_sample(point, is_behind, is_behind && weight < 0.5);
    }
    return occluded / float(kernel_size);
}
