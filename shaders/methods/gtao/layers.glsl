// Occluders from the depth layers (after Mara, McGuire, Nowrouzezahrai and Luebke, "Deep G-Buffers", 2016): back
// faces give each its real thickness, and a second layer holds what the first hides.
#include "methods/gtao/receiver.glsl"

uniform float least_thickness;  // default 1, range 0 to 4 [expert]: With depth layers, nothing is thinner than this many steps. Less lets light between the samples of one sheet, and more casts halos.
uniform float thinnest;  // default 0.05, range 0 to 1 [expert]: With depth layers, this many radii are added to that least thickness.
uniform bool nearer_layer;  // default false [expert]: Of two depth layers, each sample uses only the one that is likelier to occlude, which halves its cost.

// A back face this far off and behind the second layer is another object's: the occluder is an open sheet.
const float kOpenSheet = 1.0;
// With nearer_layer, the second layer must be this much the nearer: the first hides more of the sky.
const float kFirstLayerLead = 0.5;
// It must also stand this many pixels above the tangent plane. Otherwise it is only the receiver's own surface,
// which a layer of half resolution holds a little out of place.
const float kLeastRise = 2.0;

// With nearer_layer, `first` is the one to use.
void read_layers(vec2 uv, Receiver here, Step at, out Occluder first, out Occluder second) {
    vec4 depths = layers_at(uv) * (1.0 / radius);  // the front and back of the first layer, then of the second
    vec2 known = max(depths.yw - depths.xz, 2.0 * least_thickness * at.half_length + thinnest);
    bool is_sheet = is_background(depths.y * radius) || (depths.y > depths.z && depths.y - depths.x > kOpenSheet);
    first = Occluder(depths.x, is_sheet ? here.thickness : known.x);
    second = Occluder(depths.z, is_background(depths.w * radius) ? here.thickness : known.y);

    float depth = -here.position.z;
    bool is_nearer = depth - (first.depth + first.thickness) > second.depth - depth + kFirstLayerLead;
    bool rises = dot(at.ray * second.depth - here.position, here.normal) > kLeastRise / pixels_per_unit(depth);
    if (nearer_layer && is_nearer && rises) first = second;
}
