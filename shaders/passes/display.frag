// Shows the mean of several composites, which must be taken while they are linear.
#include "lib/display.glsl"

uniform sampler2D values;

out vec4 picture;

void main() { picture = displayed(texelFetch(values, ivec2(gl_FragCoord.xy), 0)); }
