// Tone maps the mean of several composites, for an anti-aliased picture.
#include "lib/tone_mapping.glsl"

uniform sampler2D values;

out vec4 picture;

void main() { picture = tone_mapped(texelFetch(values, ivec2(gl_FragCoord.xy), 0)); }
