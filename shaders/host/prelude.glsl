// Comes before a whole shader. All names begin with lab_, so that they cannot clash with the shader's.
#include "host/loop_guard.glsl"

layout(location = 0) out float lab_ao;
layout(location = 1) out vec4 lab_color;  // what the shader wrote, or one traced read
vec4 lab_frag_color;                      // stands for gl_FragColor

// The target is cut into tiles of 4 x 4 fragments, which play pixels that are lab_stride apart. At 4 that is the
// whole picture, above 4 a sparse sample of it, and at 0 one tile over and over, to trace its reads.
uniform ivec2 lab_origin;
uniform int lab_stride;
uniform vec4 lab_to_uv;

vec4 lab_frag_coord() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    return vec4(vec2(lab_origin + (at >> 2) * lab_stride + (at & 3)) + 0.5, gl_FragCoord.zw);
}

// An `in` variable. All that a full-screen vertex shader passes on is linear in the texture coordinates.
vec4 lab_varying(mat3 from_uv) {
    return vec4(from_uv * vec3(floor(lab_frag_coord().xy) * lab_to_uv.xy + lab_to_uv.zw, 1.0), 1.0);
}

// Tile number n keeps read number n: its coordinate, its sampler, and 1, or 2 if the coordinate counts texels.
vec4 lab_traced = vec4(0.0);
int lab_reads = 0;
void lab_note(int sampler, vec2 at, float kind) {
#ifdef LAB_TRIAL
    ivec2 tile = ivec2(gl_FragCoord.xy) >> 2;
    if (lab_reads++ == tile.y * 32 + tile.x) lab_traced = vec4(at, float(sampler), kind);
#endif
}

uniform int lab_noise_sampler;
uniform vec2 lab_noise_stretch;  // fits a fixed noise scale to our picture and our tile
uniform int lab_noise_side;      // of our tile, if the shader wraps texel coordinates for another

// A kernel texture may have any shape, so each new coordinate gets the next point of the kernel.
uniform int lab_kernel_sampler;
uniform int lab_kernel_size;
int lab_kernel_index = -1;
vec2 lab_kernel_at = vec2(-1.0);
int lab_kernel_texel(vec2 at) {
    if (at != lab_kernel_at) lab_kernel_index = (lab_kernel_index + 1) % lab_kernel_size;
    lab_kernel_at = at;
    return lab_kernel_index;
}

// The coordinate of each texture read passes through one of these.
vec2 lab_read(int sampler, vec2 at) {
    if (sampler == lab_noise_sampler) at *= lab_noise_stretch;
    lab_note(sampler, at, 1.0);
    if (sampler != lab_kernel_sampler) return at;
    return vec2((float(lab_kernel_texel(fract(at))) + 0.5) / float(lab_kernel_size), 0.5);
}
ivec2 lab_read(int sampler, ivec2 at) {
    if (sampler == lab_noise_sampler && lab_noise_side > 0) at %= lab_noise_side;
    lab_note(sampler, vec2(at), 2.0);
    return sampler == lab_kernel_sampler ? ivec2(lab_kernel_texel(vec2(at)), 0) : at;
}
vec2 lab_read(int sampler, float at) { return lab_read(sampler, vec2(at, 0.5)); }
ivec2 lab_read(int sampler, int at) { return lab_read(sampler, ivec2(at, 0)); }
vec3 lab_read(int sampler, vec3 at) {
    lab_note(sampler, at.xy / at.z, 1.0);
    return at;
}
vec4 lab_read(int sampler, vec4 at) {
    lab_note(sampler, at.xy / at.w, 1.0);
    return at;
}
ivec3 lab_read(int sampler, ivec3 at) { return at; }

vec4 lab_as_color(float value) { return vec4(vec3(value), 1.0); }
vec4 lab_as_color(vec2 value) { return vec4(value, 0.0, 1.0); }
vec4 lab_as_color(vec3 value) { return vec4(value, 1.0); }
vec4 lab_as_color(vec4 value) { return value; }

uniform int lab_output;  // OutputCoding

void lab_finish(vec4 written) {
    lab_ao = lab_output == 0 ? written.r : lab_output == 1 ? 1.0 - written.r : written.a;
    if (lab_ran_out()) lab_ao = -3.0e38;  // kRanOut
    lab_color = lab_stride == 0 ? lab_traced : written;
}
