const float kPi = 3.14159265;

float saturate(float x) { return clamp(x, 0.0, 1.0); }

// The unit vector at `turns` whole turns from +X.
vec2 unit_circle(float turns) { return vec2(cos(2.0 * kPi * turns), sin(2.0 * kPi * turns)); }
