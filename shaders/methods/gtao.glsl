uniform int slices;  // default 1, range 1 to 16: Slices.
uniform float thickness;  // default 0.5, range 0.01 to 4: Thickness.
float occlusion(Pixel pixel) { return 0.0; }
