// What one depth buffer hides: the options guard-band, back-faces and second-layer.

uniform sampler2D depth_layers;
uniform vec2 layer_scale;  // the picture's size over that of the layers, which the guard band makes larger

#ifdef LAYERS
const bool kHasLayers = true;
#else
const bool kHasLayers = false;
#endif

// The depths under the centre of a pixel, which may be off the screen: x of the nearest surface, y of the
// nearest back face, z of the second surface, and w of its back face. What is not drawn is background.
vec4 layers_at(vec2 centre) {
#ifdef LAYERS
    depth_reads += 1.0;
    vec2 uv = (centre - 0.5) * layer_scale + 0.5;
    vec4 depths = textureLod(depth_layers, uv, 0.0);
    return on_screen(uv) ? depths : vec4(background_depth());
#else
    return vec4(depth_at(centre), vec3(background_depth()));
#endif
}
