// The hemisphere's kernel, as rays in tangent space. render/kernel.cpp makes them.

#ifdef POINTS_PER_RAY
const int kPointsPerRay = POINTS_PER_RAY;

// A unit vector. The directions are cosine-weighted, so every ray counts the same.
vec3 kernel_ray(int i, float jitter) { return hemisphere_points[i].xyz; }

// Point j's distance along ray i, in radii. The ray is cut into steps, and the noise jitters the point within its
// step (stratified sampling). The steps grow, because what is near blocks the most.
float distance_along_ray(int i, int j, float jitter) {
    float t = (float(j) + 1.0 - fract(jitter + hemisphere_points[i].w)) / float(kPointsPerRay);
    return t * (0.25 + 0.75 * t);
}
#else
// The other kernel shapes are loose points: each is the end of a ray that is tested nowhere else.
const int kPointsPerRay = 1;
vec3 kernel_ray(int i, float jitter) { return hemisphere_point(i, jitter); }
float distance_along_ray(int i, int j, float jitter) { return 1.0; }
#endif

int ray_count() { return kernel_size / kPointsPerRay; }
