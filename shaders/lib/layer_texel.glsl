// How a texel packs the four depths of lib/depth_layers.glsl. A method reads one for every sample, so its size
// decides most of the method's memory bandwidth.
#include "lib/camera.glsl"

#ifdef NARROW_LAYERS
// Eight bytes. The first depth is kept whole. The others are small floats that count radii: the first layer's
// thickness, the distance on to the second layer, and its thickness. Each has 4 bits of exponent.
#define LayerTexel uvec2
#define LayerSampler usampler2D
uniform float layer_span_unit;  // the radius

const uvec3 kSpanMantissas = uvec3(5u, 10u, 5u);
const uvec3 kSpanPlaces = uvec3(0u, 9u, 23u);
const uvec3 kNoSpan = (uvec3(16u) << kSpanMantissas) - 1u;
const uvec3 kSpanDropped = 23u - kSpanMantissas;
const float kLeastSpan = 1.0 / 32.0;  // added to each, so that 0 has an exponent too
const uint kLeastSpanBits = (127u - 5u) << 23u;

LayerTexel pack_layer_texel(vec4 depths) {
    vec3 spans = max(depths.yzw - depths.xxz, 0.0) / layer_span_unit + kLeastSpan;
    // Rounded up: where the second layer is the pixel's own plane, it must not come out in front of it.
    uvec3 codes = (floatBitsToUint(spans) - kLeastSpanBits + (uvec3(1u) << kSpanDropped) - 1u) >> kSpanDropped;
    uvec3 is_none = uvec3(is_background(depths.y), is_background(depths.z), is_background(depths.w));
    codes = min(max(codes, is_none * kNoSpan), kNoSpan - 1u + is_none) << kSpanPlaces;
    return LayerTexel(floatBitsToUint(depths.x), codes.x | codes.y | codes.z);
}

vec4 unpack_layer_texel(LayerTexel texel) {
    uvec3 codes = (uvec3(texel.y) >> kSpanPlaces) & kNoSpan;
    vec3 spans = (uintBitsToFloat((codes << kSpanDropped) + kLeastSpanBits) - kLeastSpan) * layer_span_unit;
    spans = mix(spans, vec3(background_depth()), equal(codes, kNoSpan));
    return uintBitsToFloat(texel.x) + vec4(0.0, spans.xy, spans.y + spans.z);
}
#else
#define LayerTexel vec4
#define LayerSampler sampler2D

LayerTexel pack_layer_texel(vec4 depths) { return depths; }
vec4 unpack_layer_texel(LayerTexel texel) { return texel; }
#endif
