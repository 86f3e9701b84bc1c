// Positions are in view space: the camera is at the origin and looks down -Z. Depth is -z, in scene units.
// uv runs from 0 to 1 across the picture, from the bottom left.

uniform vec4 uv_to_view;  // scale and offset, to the plane at depth 1
uniform vec4 view_to_uv;  // and back
uniform vec2 picture_size;
uniform vec2 pixel_uv;  // 1 / picture_size
uniform float near_plane;

// The view ray: the point at depth 1 that shows at uv.
vec3 ray_at(vec2 uv) { return vec3(uv * uv_to_view.xy + uv_to_view.zw, -1.0); }

// The perspective projection: the perspective divide by depth, then a scale and offset to uv.
vec2 project(vec3 position) { return position.xy / -position.z * view_to_uv.xy + view_to_uv.zw; }

// How many pixels one scene unit covers at this depth.
float pixels_per_unit(float depth) { return view_to_uv.y * picture_size.y / depth; }

// The centre of the pixel that holds uv.
vec2 snap(vec2 uv) { return (floor(uv * picture_size) + 0.5) * pixel_uv; }

bool on_screen(vec2 uv) { return max(abs(uv.x - 0.5), abs(uv.y - 0.5)) < 0.5; }

// From a depth-buffer value to linear depth. The far plane is at infinity; the background is very far, but finite.
float linear_depth(float stored) { return near_plane / max(1.0 - stored, 1e-8); }
float background_depth() { return near_plane * 1e8; }
bool is_background(float depth) { return depth > near_plane * 5e7; }
