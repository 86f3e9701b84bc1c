// The light in one half of a slice: a plane through the pixel and the eye. docs/gtao.md derives the formulas.
// An angle is measured from the direction to the eye, and kept as its cosine. A vector in the slice has its
// x toward the eye, and its y along the half that is meant.

const float kSectors = 31.0;  // one short of 32, so that no shift overflows

struct HalfSlice {
    vec2 normal;    // the surface's, projected into the slice
    float tangent;  // the cosine of the angle at which the tangent plane lies
    float whole;    // all the light above the tangent plane: open_up_to(tangent)
    float horizon;  // the horizon angle's cosine, squared but keeping its sign
    vec3 counting;  // open_up_to's three terms, in sectors
    uint sectors;   // the visibility bitmask: a bit for each blocked sector; all carry the same light
};

// Twice the cosine-weighted light between the eye's direction and angle a:
// n.x sin^2 a + n.y (a - sin a cos a), the last term as a polynomial in cos a that is within 0.004.
// `terms` is n.x + n.y pi / 2, n.x and n.y, or a multiple of them.
float open_up_to(float cosine, vec3 terms) {
    float squared = cosine * cosine;
    return terms.x - terms.y * squared - terms.z * cosine * (2.0 - squared * (0.2708 + 0.1584 * squared));
}

vec3 terms_of(vec2 normal) { return vec3(normal.x + 0.5 * kPi * normal.y, normal); }

// `dither`, from 0 to 1, shifts the sectors' edges.
HalfSlice open_half_slice(vec2 normal, float dither) {
    float tangent = -normal.y * inversesqrt(dot(normal, normal));
    float whole = max(open_up_to(tangent, terms_of(normal)), 1e-5);
    vec3 counting = terms_of(normal) * (kSectors / whole) + vec3(dither, 0.0, 0.0);
    return HalfSlice(normal, tangent, whole, tangent * abs(tangent), counting, 0u);
}

// For bent normals, the same light as a vector: each direction counts by its light.
vec2 directions_up_to(float cosine, vec2 normal) {
    float cos_cubed = cosine * cosine * cosine;
    float sin_cubed = pow(max(1.0 - cosine * cosine, 1e-12), 1.5);
    return (normal.x * vec2(1.0 - cos_cubed, sin_cubed) + normal.y * vec2(sin_cubed, 2.0 - 3.0 * cosine + cos_cubed)) * (2.0 / 3.0);
}
