// Marks the pixels whose paint is already opaque, so that the depth test spares them all older shots.
uniform sampler2D paint_buffer;

void main() {
    if (texelFetch(paint_buffer, ivec2(gl_FragCoord.xy), 0).a < 1.0) discard;
    gl_FragDepth = 0.0;
}
