// What the hemisphere tells the inspector and the bent normals. In an ordinary frame it all compiles away.

void note_point(vec3 point, float surface_depth, bool is_behind, float weight) {
    note_sample(point, is_behind, is_behind && weight < 0.5);
    note_tested_depth(surface_depth);
}

vec4 blocked_so_far = vec4(0.0);  // the sum of the blocked rays' directions, and their number

void note_ray(Pixel pixel, vec3 ray, float blocked) {
    note_term_of_mean(blocked);
    if (!kWantsBentNormal) return;

    // A few points miss some of what a true ray would hit, so each hit stands for up to two.
    blocked_so_far += blocked * vec4(normalize(ray), 1.0);
    float rays = float(ray_count());
    float rays_per_hit = min(kPointsPerRay == 1 ? 2.0 : 1.2, 0.8 * rays / max(blocked_so_far.w, 1e-3));
    note_bent_normal(pixel.normal * (2.0 / 3.0) - blocked_so_far.xyz * (rays_per_hit / rays));
}
