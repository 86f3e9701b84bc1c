// All the mathematics of a slice, for a method of your own.
#include "lib/slice/half_slice.glsl"
#include "lib/slice/horizon.glsl"
#include "lib/slice/sectors.glsl"

// Methods that were written for version 1.1 use these names.
#define Side HalfSlice
#define open_side open_half_slice
