uniform sampler2D mask;

// The mask has no mipmaps: averaged, thin leaves and chains would fade out with distance.
void cut_out(vec2 uv) {
#ifdef CUT_OUT
    if (textureLod(mask, uv, 0.0).r < 0.5) discard;
#endif
}
