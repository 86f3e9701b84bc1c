#include "settings/options.h"

#include <algorithm>
#include <array>
#include <type_traits>

#include "base/limits.h"
#include "settings/files/settings_file.h"
#include "settings/lists.h"
#include "settings/methods/conventions.h"
#include "settings/methods/method.h"
#include "settings/presets.h"

namespace ssao {
namespace {

template <class Field>
constexpr bool kIsOptional = false;
template <class Field>
constexpr bool kIsOptional<std::optional<Field>> = true;

template <class Field>
Value field_to_value(const Field& field, const Domain& domain) {
    if constexpr (kIsOptional<Field>) {
        return field ? field_to_value(*field, domain) : Auto();
    } else if constexpr (std::is_enum_v<Field>) {
        return domain.choices[static_cast<std::size_t>(field)];
    } else if constexpr (std::is_same_v<Field, int>) {
        return static_cast<double>(field);
    } else {
        return field;
    }
}

template <class Field>
Field field_from_value(const Value& value, const Domain& domain) {
    if constexpr (kIsOptional<Field>) {
        if (std::holds_alternative<Auto>(value)) return std::nullopt;
        return field_from_value<typename Field::value_type>(value, domain);
    } else if constexpr (std::is_enum_v<Field>) {
        return static_cast<Field>(choice_index(domain, value));
    } else if constexpr (std::is_same_v<Field, int>) {
        return static_cast<int>(std::get<double>(value));
    } else {
        return std::get<Field>(value);
    }
}

template <class Field>
using FieldOf = Field& (*)(Settings&);

#define FIELD(member) (+[](Settings & s) -> auto& { return s.member; })

class Table {
public:
    Group group = Group::Main;
    std::vector<Option> options;

    template <class Field>
    Option& add(const char* name, FieldOf<Field> field, Domain domain, const char* help) {
        domain.allows_auto = kIsOptional<Field>;
        return options.emplace_back(Option{
            name, group, domain, help,
            [=](const Settings& s) { return field_to_value(field(const_cast<Settings&>(s)), domain); },
            [=](Settings& s, const Value& value) { field(s) = field_from_value<Field>(value, domain); }});
    }

    template <class Field, class Write, class Read>
    void add_json(const char* name, FieldOf<Field> field, Write write, Read read, const char* help) {
        options.push_back(
            {name,
             group,
             {Kind::Json},
             help,
             [=](const Settings& s) { return Value(write(field(const_cast<Settings&>(s)))); },
             [=](Settings& s, const Value& value) { field(s) = read(std::get<std::string>(value)); }});
    }
};

Domain boolean() { return {Kind::Boolean}; }
Domain whole(double min, double max) { return {Kind::Integer, min, max}; }
Domain number(double min, double max) { return {Kind::Number, min, max}; }
Domain one_of(std::vector<std::string> choices) { return {Kind::Choice, 0.0, 0.0, std::move(choices)}; }

bool has_method(const Settings& s) { return s.occlusion.method != "none"; }
bool has_lights(const Settings& s) { return s.lighting.shading != Shading::AoOnly; }
bool shows_depth(const Settings& s) { return s.view == View::Depth || s.view == View::Positions; }
bool weighs_edges(const Settings& s) { return has_method(s) && s.blur.kind == Blur::Bilateral; }

void add_main_options(Table& t) {
    t.group = Group::Main;
    t.add("preset", FIELD(preset), one_of(preset_names()),
          "Sets the method, its blur and the shading model. Scene, camera, size and radius stay.")
        .set = [](Settings& s, const Value& name) { apply_preset(s, std::get<std::string>(name)); };
    t.add("kernel-size", FIELD(occlusion.kernel_size), whole(1, limits::kKernelSize),
          "Depth samples for each pixel. More are smoother and slower.")
        .uniform = "kernel_size";
    t.add("radius", FIELD(occlusion.radius), number(1e-12, 1e12),
          "How far away a surface can be and still occlude, in scene units. Auto follows the scene's size.");
    t.add("bias", FIELD(occlusion.bias), number(0, 1e12),
          "The least depth that counts as occluding, in scene units. It keeps surfaces from shading "
          "themselves. Auto is bias-ratio x radius.")
        .uniform = "bias";
    t.add("blur-size", FIELD(blur.size), whole(1, limits::kBlurSize),
          "Width of the blur in AO pixels; 1 is no blur. The size of the noise tile cancels its pattern.")
        .applies = has_method;
    t.add("power", FIELD(occlusion.power), number(0.05, 16), "AO is raised to this power. Higher is darker.")
        .applies = has_method;
    t.add("view", FIELD(view),
          one_of({"final", "ao", "ao-raw", "positions", "normals", "depth", "albedo", "reference", "error",
                  "bent-normals", "shader-output"}),
          "What to show. ao-raw is before the blur, reference is ray traced, error is ao minus reference, "
          "and shader-output is the colour that a whole shader writes.");
}

void add_whole_shader_options(Table& t) {
    t.add("bind", FIELD(occlusion.bind), {Kind::Pairs},
          "What the uniforms of a whole shader get, as NAME=INPUT. Repeat it, or put commas between.")
        .set = [](Settings& s, const Value& text) {
        s.occlusion.bind = write_bindings(parse_bindings(std::get<std::string>(text)));
    };
    t.add("assume", FIELD(occlusion.assume), {Kind::Pairs},
          "Overrules what is worked out about a whole shader, as in normals=0-to-1 or camera=+z.")
        .set = [](Settings& s, const Value& text) {
        s.occlusion.assume = write_conventions(parse_conventions(std::get<std::string>(text)));
    };
}

void add_method_options(Table& t) {
    t.group = Group::Method;
    t.add("method", FIELD(occlusion.method), {Kind::Text, 0.0, 0.0, built_in_method_names()},
          "The shader that estimates occlusion.")
        .set = [](Settings& s, const Value& name) { choose_method(s, std::get<std::string>(name)); };
    add_whole_shader_options(t);
    t.add("intensity", FIELD(occlusion.intensity), number(0, 16),
          "AO = max(1 - intensity x occlusion, 0) ^ power.")
        .applies = has_method;
    t.add("radius-scale", FIELD(occlusion.radius_scale), number(0.05, 16),
          "Multiplies the radius for the method alone, not for the reference.")
        .applies = has_method;
    t.add("bias-ratio", FIELD(occlusion.bias_ratio), number(0, 1),
          "The automatic bias, as a share of the radius.")
        .uniform = "bias";

    t.group = Group::Sampling;
    t.add(
         "kernel-shape", FIELD(occlusion.kernel_shape), one_of({"rays", "spiral", "clustered"}),
         "rays tests four points along each cosine-weighted direction, and takes the power after a box blur. "
         "spiral tests one. clustered is the tutorials' kernel, which crowds round the pixel and gives "
         "faint, tight shadows.")
        .uniform = "HemisphereKernel";
    t.add(
         "noise-size", FIELD(occlusion.noise_size), whole(0, limits::kNoiseSize),
         "Width of the tile of noise that varies the samples from pixel to pixel. 0 is off, and shows bands.")
        .uniform = "noise_tile";
    t.add("seed", FIELD(occlusion.seed), whole(0, 9999), "Picks the random kernel and noise.").applies =
        has_method;
    t.add("resolution", FIELD(occlusion.resolution), one_of({"full", "half", "quarter"}),
          "Resolution of the occlusion and blur passes. The result is upsampled along edges.")
        .applies = has_method;
    t.add("positions", FIELD(geometry.positions), one_of({"stored", "depth"}),
          "Keep positions in the G-buffer, or rebuild them from the depth buffer.");
    t.add("normals", FIELD(occlusion.normals), one_of({"clamped", "gbuffer", "depth"}),
          "Give AO the G-buffer's normals, or ones reconstructed from depth. clamped keeps the G-buffer's "
          "within 35 degrees of those, so that a surface does not shade itself.");
    t.add("accumulate", FIELD(occlusion.accumulate), whole(1, 256),
          "Frames of different noise to average while the camera is still; 1 is off.")
        .applies = has_method;
    t.add("half-floats", FIELD(occlusion.half_floats), boolean(),
          "Keep 8 bytes and not 16 for AO with its depth and normal, and for the depth layers.")
        .applies = [](const Settings& s) {
        return has_method(s) &&
               ((has_wide_texels(s) && allows_half_floats(s)) || s.occlusion.layers.has_any());
    };

    t.add("temporal", FIELD(occlusion.temporal), boolean(),
          "Reuse earlier frames while the camera moves, which calms flicker. A still does not change.")
        .applies = has_method;

    t.group = Group::Layers;
    t.add("guard-band", FIELD(occlusion.layers.guard_band), number(0, 1),
          "Extra depth drawn round the frame, as a share of its height, so that things off screen occlude.");
    t.add("back-faces", FIELD(occlusion.layers.back_faces), boolean(),
          "Draw the depth of back faces, which gives each occluder its real thickness.");
    t.add("second-layer", FIELD(occlusion.layers.second_layer), boolean(),
          "Draw the depth of the surfaces hidden behind the visible ones, so that they occlude too.");

    t.add("layer-method", FIELD(occlusion.layers.method), one_of({"one-draw", "peeling"}),
          "one-draw gets all the layers from one draw of the scene. peeling draws it once for each.");
    t.add("layer-resolution", FIELD(occlusion.layers.resolution), one_of({"full", "half", "quarter"}),
          "Resolution of the one draw. The visible depth is always at full resolution.");

    t.group = Group::Blur;
    t.add("blur", FIELD(blur.kind), one_of({"box", "bilateral"}),
          "box is a plain mean. bilateral also weighs by depth and normal, so it stops at edges.")
        .applies = has_method;
    t.add("box-stops-at-edges", FIELD(blur.stops_at_edges), boolean(),
          "Leave neighbours across a silhouette out of the box. Off, objects get a light fringe.")
        .applies = [](const Settings& s) { return has_method(s) && s.blur.kind == Blur::Box; };
    t.add("blur-tolerance", FIELD(blur.tolerance), number(0.005, 4),
          "How far from a pixel's plane a neighbour may lie and still be mixed in, as a share of the radius.")
        .applies = [](const Settings& s) {
        return weighs_edges(s) || (has_method(s) && s.blur.stops_at_edges);
    };
    t.add("blur-sharpness", FIELD(blur.normal_sharpness), number(0, 32),
          "How quickly a neighbour's weight falls as its normal turns away.")
        .applies = weighs_edges;
    t.add("blur-tent", FIELD(blur.is_tent), boolean(),
          "Weigh the bilateral blur as a tent of nearly twice the size, which is smoother than a box.")
        .applies = weighs_edges;
    t.add("deband", FIELD(blur.deband), number(0, 0.5),
          "After the bilateral blur, smooth away wider bands and blotches that are fainter than this. 0 is "
          "off.")
        .applies = weighs_edges;
}

void add_picture_options(Table& t) {
    t.group = Group::Lighting;
    t.add("shading", FIELD(lighting.shading), one_of({"blinn-phong", "phong", "ao-only"}),
          "The specular model. ao-only has no lights: white surfaces lit by AO alone.");
    t.add("ambient", FIELD(lighting.ambient), number(0, 4), "Ambient light, the only term that AO scales.")
        .applies = has_lights;
    t.add("ambient-direction", FIELD(lighting.ambient_direction), number(0, 1),
          "How much more ambient light comes from the cool sky than from the warm ground. 0 is even.")
        .applies = has_lights;
    t.add("light", FIELD(lighting.light), number(0, 4), "Brightness of the point lights.").applies =
        has_lights;
    t.add("shininess", FIELD(lighting.shininess), number(1, 512), "The specular exponent.").applies =
        has_lights;
    Option& exposure = t.add("exposure", FIELD(lighting.exposure), number(0.05, 16),
                             "Scales all light. Auto makes up for dark materials.");
    exposure.applies = has_lights;
    exposure.set = [set = exposure.set](Settings& s, const Value& value) {
        set(s, value);
        s.lighting.exposure_may_be_auto = false;
    };
    t.add("tone-curve", FIELD(lighting.tone_curve), one_of({"soft", "clip"}),
          "soft rolls bright light off toward white. clip keeps it linear, and cuts it at white.")
        .applies = has_lights;
    t.add("background", FIELD(lighting.background), {Kind::Color, 0.0, 0.0, {"auto", "white", "transparent"}},
          "What shows where there is no model. The floor blends into it.");
    t.add("bent-normals", FIELD(occlusion.bent_normals), boolean(),
          "Take the ambient light from the mean open direction, and not along the normal.")
        .applies = has_method;
    t.add("multi-bounce", FIELD(lighting.multi_bounce), boolean(),
          "Tint AO by the albedo, so that bright materials do not go grey in corners (Jimenez et al.).");
    t.add("use-reference", FIELD(lighting.use_reference), boolean(),
          "Use the ray-traced AO in place of the method's.");

    t.group = Group::Scene;
    t.add("scene", FIELD(scene.path), {Kind::Text}, "A model file, or a built-in scene: atrium or room.");
    t.add("surface", FIELD(geometry.surface), one_of({"textured", "clay", "bare"}),
          "clay is white with cut-outs. bare is white, with geometry and vertex normals alone.");
    t.add("floor", FIELD(scene.floor), boolean(), "Put a floor under a lone model.");
    t.add("up", FIELD(scene.up), one_of({"y", "z"}), "The model's axis that points up.");
    t.add("viewpoint", FIELD(scene.viewpoint), one_of({"auto", "inside", "outside"}),
          "Open inside the model, or frame it from outside. Auto goes inside what is plainly a building.");
    t.add("staging", FIELD(scene.staging), one_of({"natural", "studio", "plain"}),
          "The rules for the automatic camera, radius, exposure, lights, floor and backdrop. Files of format "
          "version 1 use plain, and those of version 2 studio.");

    t.group = Group::Camera;
    const Domain point{Kind::Point, -1e15, 1e15};
    t.add("eye", FIELD(camera.eye), point, "Where the camera is, in the file's own coordinates.");
    t.add("target", FIELD(camera.target), point, "What the camera looks at and orbits.");
    t.add("fov", FIELD(camera.fov), number(1, 170),
          "Vertical field of view in degrees. Auto is wide inside a building, and longer for a lone model.");
    t.add_json("bookmarks", FIELD(bookmarks), write_bookmarks, read_bookmarks,
               "Named cameras: a list of objects with name, eye, target and fov.");

    t.group = Group::Paint;
    t.add("paint-roughness", FIELD(paint.roughness), number(0, 1), "How ragged splats are; 0 gives discs.");
    t.add("paint-through-walls", FIELD(paint.through_walls), boolean(),
          "Paint everything near a shot's line, even what the shot could not reach.");
    t.add_json("paint-shots", FIELD(paint.shots), write_shots, read_shots,
               "Shots of paint: a list of objects with origin, direction, color and radius.");

    t.group = Group::Range;
    t.add("depth-min", FIELD(range.depth_min), number(0, 1e15),
          "The depth that shows as black, in scene units. Auto follows the scene and the camera.")
        .applies = shows_depth;
    t.add("depth-max", FIELD(range.depth_max), number(1e-12, 1e15),
          "The depth that shows as white. Auto is the far end of the scene.")
        .applies = shows_depth;
    t.add("depth-scale", FIELD(range.depth_scale), one_of({"log", "linear"}),
          "How depth maps to grey. log gives each doubling of the distance the same step.")
        .applies = shows_depth;
    t.add("error-range", FIELD(range.error), number(0.01, 1),
          "The error, or the difference between A and B, that shows in full colour.")
        .applies = [](const Settings& s) {
        return s.view == View::Error || s.comparison == Comparison::Difference;
    };

    t.group = Group::Comparison;
    t.add("comparison", FIELD(comparison), one_of({"off", "split", "side-by-side", "flip", "difference"}),
          "How to show the pinned settings (A) against these (B).");
    t.add("split", FIELD(split), number(0, 1),
          "The share of the width that A takes. flip shows A when it is over 0.5.")
        .applies = [](const Settings& s) { return s.comparison == Comparison::Split; };
    t.add_json(
        "pinned", FIELD(pinned), write_pinned, read_pinned,
        "The settings of side A, which shares B's scene, camera and size. With none, A is B without AO.");

    t.group = Group::Output;
    t.add("size", FIELD(size), {Kind::Size, 1, limits::kImageSide},
          "Size of the picture or window in pixels.");
    t.add("antialias", FIELD(antialias), whole(1, 256),
          "Jittered frames averaged into a saved image; 1 is off. Auto is 8 for the final view, else 1.");
    t.add("reference-rays", FIELD(reference_rays), whole(0, 16384),
          "Rays for each pixel of the reference. 0 leaves the reference and the error figures out.");
    t.add("screenshot-dir", FIELD(screenshot_dir), {Kind::Text}, "The folder in which the window saves.");
}

#undef FIELD

constexpr std::array kExpert = {"bias-ratio",       "half-floats",    "layer-method",
                                "layer-resolution", "blur-tolerance", "blur-sharpness",
                                "blur-tent",        "deband",         "staging"};

}  // namespace

std::span<const Option> common_options() {
    static const std::vector<Option> options = [] {
        Table table;
        add_main_options(table);
        add_method_options(table);
        add_picture_options(table);
        for (Option& option : table.options)
            option.is_expert = std::find(kExpert.begin(), kExpert.end(), option.name) != kExpert.end();
        return table.options;
    }();
    return options;
}

std::string_view group_title(Group group) {
    constexpr std::array kTitles = {
        "Main",        "Method", "Sampling", "Depth layers", "Blur",
        "Lighting",    "Scene",  "Camera",   "Paint",        "Range of the buffer views",
        "Compare A/B", "Output"};
    return kTitles[static_cast<std::size_t>(group)];
}

}  // namespace ssao
