// Gathers the depth layers into one texel, so that a method gets them all in one read.
#include "lib/layer_texel.glsl"

uniform sampler2D front;
uniform sampler2D back;
uniform sampler2D second_front;
uniform sampler2D second_back;

out LayerTexel result;

float depth_in(sampler2D layer) { return linear_depth(texelFetch(layer, ivec2(gl_FragCoord.xy), 0).r); }

void main() {
    vec4 depths = vec4(depth_in(front), vec3(background_depth()));
#ifdef BACK_FACES
    depths.y = depth_in(back);
#endif
#ifdef SECOND_LAYER
    depths.z = depth_in(second_front);
#endif
#if defined(BACK_FACES) && defined(SECOND_LAYER)
    depths.w = depth_in(second_back);
#endif
    result = pack_layer_texel(depths);
}
