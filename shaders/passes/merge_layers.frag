// Joins the G-buffer's depth to the layers of hidden_layers.frag, which may be coarser, in one texel.
#include "lib/gbuffer.glsl"
#include "lib/layer_texel.glsl"

uniform sampler2D hidden;
uniform float layer_step;  // pixels from one of its texels to the next
uniform float guard_band;  // pixels on each side
uniform float gap;         // scene units

out LayerTexel result;

vec4 hidden_at(vec2 texel) { return texelFetch(hidden, min(ivec2(texel), textureSize(hidden, 0) - 1), 0); }

void main() {
    vec2 uv = (gl_FragCoord.xy - guard_band) * pixel_uv;
    vec2 at = (gl_FragCoord.xy - 0.5) / layer_step;
    vec4 coarse = hidden_at(at);
    vec4 next = hidden_at(ceil(at));
    float none = background_depth();

    // The steps of a coarse depth would make a slanted plane shade itself, so wherever it is all there is, take
    // the farther of the texels on either side. That is so in the guard band, and for the second layer.
    float shown = on_screen(uv) ? gbuffer_depth(uv) : max(coarse.x, next.x);

    // At a silhouette the pixel and its texel show different surfaces, and the layers move back or up by one.
    vec4 depths = coarse;
    if (shown < coarse.x - gap) depths = vec4(shown, none, coarse.xy);
    if (shown > coarse.x + gap) depths = vec4(coarse.z, coarse.w < coarse.z ? none : coarse.w, none, none);
    if (depths.w < depths.z) depths.w = none;  // a back face before its front is another object's
    float step_back = (next.x > shown + gap ? next.x : next.z) - depths.z;
    if (step_back > 0.0 && step_back < gap) depths.zw += step_back;

    // Keep the texel's thickness, but behind the pixel's own depth.
    depths.y = is_background(depths.y) ? none : shown + (depths.y - depths.x);
    depths.x = shown;
#ifndef BACK_FACES
    depths.yw = vec2(none);
#endif
#ifndef SECOND_LAYER
    depths.zw = vec2(none);
#endif
    result = pack_layer_texel(depths);
}
