// No ambient occlusion. The renderer leaves the occlusion and blur passes out altogether.
float occlusion(Pixel pixel) { return 0.0; }
