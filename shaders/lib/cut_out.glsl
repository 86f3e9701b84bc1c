// The alpha test, for any pass that draws the scene with geometry.vert. GpuScene::draw sets the uniforms.
in float vertex_clearness;

uniform sampler2D mask;
uniform float mask_cutoff;

// The mask has no mipmaps: averaged, thin leaves and chains would fade out with distance.
void cut_out(vec2 uv) {
#ifdef CUT_OUT
    if (textureLod(mask, uv, 0.0).r * (1.0 - vertex_clearness) < mask_cutoff) discard;
#endif
}
