// What the hemisphere tells the inspector and the bent normals. In an ordinary frame it all compiles away.

vec3 blocked_directions = vec3(0.0);

void note_point(vec3 point, vec3 offset, float surface_depth, bool is_behind, float weight) {
    note_sample(point, is_behind, is_behind && weight < 0.5);
    note_tested_depth(surface_depth);
    note_term_of_mean(is_behind ? weight : 0.0);
    if (kWantsBentNormal && is_behind) blocked_directions += weight * normalize(offset);
}

void note_open_direction(Pixel pixel, float occluded) {
    // A ray is blocked anywhere along its length, and a point tests one place: each hit stands for about two.
    float rays_per_hit = min(2.0, 0.8 * float(kernel_size) / max(occluded, 1e-3));
    note_bent_normal(pixel.normal * (2.0 / 3.0) - blocked_directions * (rays_per_hit / float(kernel_size)));
}
