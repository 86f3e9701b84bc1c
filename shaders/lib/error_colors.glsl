// A diverging colour scale: white at zero.
uniform vec3 too_dark_color;
uniform vec3 too_bright_color;
uniform float error_range;

float error_share(float error) { return min(abs(error) / error_range, 1.0); }

vec3 error_color(float error) { return mix(vec3(1.0), error < 0.0 ? too_dark_color : too_bright_color, error_share(error)); }
