// What one depth buffer hides: the options guard-band, back-faces and second-layer.
#include "lib/layer_texel.glsl"

uniform LayerSampler depth_layers;
uniform vec2 layer_scale;  // the picture's size over that of the layers
uniform float guard_band;  // pixels on each side

// nearest_known(uv) is the centre of the nearest pixel whose depth was drawn. It may be in the guard band.
// layers_at(that centre) gives four depths: x of the nearest surface, y of the nearest back face, z of the
// second surface, and w of its back face. One that is not drawn is background.
#ifdef LAYERS
const bool kHasLayers = true;

vec2 nearest_known(vec2 uv) {
    return (clamp(floor(uv * picture_size), vec2(-guard_band), picture_size + (guard_band - 1.0)) + 0.5) * pixel_uv;
}

vec4 layers_at(vec2 centre) {
    depth_reads += 1.0;
    return unpack_layer_texel(LayerTexel(textureLod(depth_layers, (centre - 0.5) * layer_scale + 0.5, 0.0)));
}
#else
const bool kHasLayers = false;

vec2 nearest_known(vec2 uv) {
    return (clamp(floor(uv * picture_size), vec2(0.0), picture_size - 1.0) + 0.5) * pixel_uv;
}

vec4 layers_at(vec2 centre) {
    depth_reads += 1.0;
    return vec4(gbuffer_depth(centre), vec3(background_depth()));
}
#endif
