// The light that a half slice loses below its horizon angle.
#include "lib/slice/half_slice.glsl"

float horizon_cosine(HalfSlice half_slice) { return half_slice.horizon * inversesqrt(abs(half_slice.horizon) + 1e-12); }

float light_below_horizon(HalfSlice half_slice) { return half_slice.whole - open_up_to(horizon_cosine(half_slice), terms_of(half_slice.normal)); }

vec2 directions_below_horizon(HalfSlice half_slice) {
    return directions_up_to(half_slice.tangent, half_slice.normal) - directions_up_to(horizon_cosine(half_slice), half_slice.normal);
}
