// The light that a half slice loses in the sectors of its visibility bitmask.
#include "lib/slice/half_slice.glsl"

// For an angle that is not past the tangent.
uint sectors_up_to(HalfSlice half_slice, float cosine) { return (1u << uint(clamp(int(open_up_to(cosine, half_slice.counting)), 0, 31))) - 1u; }

// popcount(sectors) x whole / kSectors.
float light_in(HalfSlice half_slice, uint sectors) {
    uint bits = sectors - ((sectors >> 1u) & 0x55555555u);  // GLSL 330 has no bitCount
    bits = (bits & 0x33333333u) + ((bits >> 2u) & 0x33333333u);
    bits = (((bits + (bits >> 4u)) & 0x0f0f0f0fu) * 0x01010101u) >> 24u;
    return half_slice.whole * float(int(bits)) / kSectors;
}

// A sector's angle has no closed form, so cut the half slice into even wedges, and count the blocked sectors of each.
vec2 directions_in_sectors(HalfSlice half_slice) {
    const int kWedges = 6;
    float width = acos(clamp(half_slice.tangent, -1.0, 1.0)) / float(kWedges);
    vec2 sum = vec2(0.0);
    uint counted = 0u;
    for (int i = 1; i <= kWedges; ++i) {
        uint up_to_here = i == kWedges ? ~0u : sectors_up_to(half_slice, cos(float(i) * width));
        float middle = (float(i) - 0.5) * width;
        sum += light_in(half_slice, half_slice.sectors & up_to_here & ~counted) * vec2(cos(middle), sin(middle));
        counted = up_to_here;
    }
    return sum;
}
