// One level of the depth pyramid. It point-samples and does not average, because a mean depth lies on no surface.
#include "lib/gbuffer.glsl"
#include "lib/pyramid_grid.glsl"

uniform int level;

out vec4 depth;

void main() { depth = vec4(gbuffer_depth(pyramid_source(ivec2(gl_FragCoord.xy), level))); }
