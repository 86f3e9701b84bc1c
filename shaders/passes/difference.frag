// Where one picture is darker or brighter than another.
#include "lib/error_colors.glsl"

uniform sampler2D picture;
uniform sampler2D other_picture;

out vec4 result;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 change = texelFetch(picture, pixel, 0).rgb - texelFetch(other_picture, pixel, 0).rgb;
    result = vec4(error_color((dot(change, vec3(1.0)) < 0.0 ? -1.0 : 1.0) * dot(abs(change), vec3(1.0 / 3.0))), 1.0);
}
