#include "viewer/tools/tour/tour_steps.h"

#include "settings/methods/method.h"
#include "settings/presets.h"

namespace ssao::viewer {
namespace {

constexpr std::string_view kStillLife = "eye=0.2,1.1,0.6 target=-1.1,0.35,-1.6 fov=50";
constexpr std::string_view kPileOfBalls = "eye=-1.1,0.75,0.1 target=-1.1,0.22,-1.1 fov=45";
constexpr std::string_view kWallAndFloor = "eye=1.3,1.8,2.1 target=2.8,0.1,2.1 fov=55";
constexpr std::string_view kFloorByWall = "eye=1,2.2,1.2 target=2.97,0.05,1.2 fov=65";
constexpr std::string_view kFarCorner = "eye=-2.7,1,0.7 target=3,0.7,3 fov=36";
constexpr std::string_view kConeBeforeWall = "eye=-0.6,0.6,-1.3 target=1.4,0.5,-1.7 fov=42";

constexpr std::string_view kMethod = "methods/hemisphere.glsl";

}  // namespace

std::span<const TourStep> tour_steps() {
    static const std::vector<TourStep> kSteps = {

        {.title = "The problem",
         .text =
             "Ambient light stands for all the light that has bounced around. On the left every point gets "
             "all of it, so creases vanish and things seem to float. On the right each point gets only the "
             "share that nearby surfaces leave open. That share is its ambient occlusion, or AO.",
         .control = "split",
         .camera = kPileOfBalls,
         .options = "light=0 ambient=1 ambient-direction=0.5 comparison=split",
         .labels = {"Without AO", "With AO"}},
        {.title = "Pass 1: the G-buffer",
         .text = "Tracing rays to find that share is slow, so screen-space AO (SSAO) uses only what the "
                 "camera sees. The first pass draws the scene and stores each pixel's position, normal and "
                 "depth. This is the depth buffer: dark is near, and light is far. What is hidden or off the "
                 "screen is not in it.",
         .control = "view",
         .camera = kStillLife,
         .options = "view=depth",
         .code = {{"passes/geometry.frag", "out_normal = ", "out_albedo = material"}}},
        {.title = "Pass 2: the kernel",
         .text = "For each pixel, the second pass sends a few short rays into the hemisphere above the "
                 "surface, and puts four sample points along each. This set of samples is the kernel. The "
                 "TBN matrix turns it to stand on the pixel's normal. Here a floor meets a wall, and the "
                 "diagram is a cut along the green line.",
         .control = "radius",
         .camera = kWallAndFloor,
         .options = "range-check=off",
         .diagram = DiagramDetail::Kernel,
         .code = {{kMethod, "vec3 ray =", "vec3 ray ="}, {kMethod, "vec3 offset", "vec3 point"}}},
        {.title = "Pass 2: the depth test",
         .text = "Each sample is projected to the screen, and compared with the depth that is stored there. "
                 "A sample behind the depth buffer is taken to be inside something, so it blocks its ray, "
                 "and both turn orange. The share of blocked rays darkens the pixel. Click nearer the wall, "
                 "and then on the open floor.",
         .control = "kernel-size",
         .camera = kWallAndFloor,
         .options = "range-check=off",
         .diagram = DiagramDetail::Tests,
         .code = {{kMethod, "float surface_depth", "float behind"}, {kMethod, "return ", "return "}}},
        {.title = "Pass 2: bias",
         .text = "The depth buffer holds a slanted surface as tiny stairs, so a sample just above it can "
                 "fall behind a step. Flat walls then darken themselves in stripes, which is called acne. "
                 "The bias ignores such small differences in depth, but too much erases the creases "
                 "too.\n\nIn the default kernel the acne is an even grey, so this is the LearnOpenGL "
                 "tutorial's, with "
                 "a small radius and a high power.",
         .control = "bias-ratio",
         .camera = kFarCorner,
         .options = "preset=learnopengl slope-bias=false radius=0.12 power=4 bias-ratio=0.12 view=ao "
                    "comparison=side-by-side",
         .side_a = "bias-ratio=0",
         .labels = {"No bias: acne", "With bias"},
         .code = {{kMethod, "bool is_hidden", "bool is_hidden"}}},
        {.title = "Pass 2: the range check",
         .text =
             "The depth buffer does not say how thick things are, so a sample far behind the cone counts as "
             "inside it. The cone then casts a dark halo on the wall, which is too far away to be shaded by "
             "it. The range check stops counting a sample that lies too far behind the surface.",
         .control = "range-check",
         .camera = kConeBeforeWall,
         .options = "light=0 ambient=1 comparison=side-by-side",
         .side_a = "range-check=off",
         .labels = {"No range check: a halo", "With the range check"},
         .code = {{kMethod, "float weight", "if (is_hidden)"}}},
        {.title = "Pass 2: noise",
         .text = "This is an enlarged patch of the floor by the wall. If every pixel uses the same samples, "
                 "neighbours make the same mistake, which shows as bands. A small tile of random numbers "
                 "rotates the kernel differently for each pixel. That trades the bands for a fine grain, "
                 "which repeats with the tile.",
         .control = "noise-size",
         .camera = kFloorByWall,
         .options = "view=ao-raw kernel-size=32 comparison=side-by-side",
         .side_a = "noise-size=0",
         .labels = {"No noise: bands", "With noise: grain"},
         .zoom = 4,
         .code = {{kMethod, "mat3 tbn", "noise_at"}}},
        {.title = "Pass 3: the blur",
         .text = "The grain repeats every 4 pixels, so the third pass averages 4 × 4 pixels, and the grain "
                 "cancels. Each pixel then has the samples of 16. A smaller blur leaves a pattern, and a "
                 "larger one smears the detail.",
         .control = "blur-size",
         .camera = kFloorByWall,
         .options = "view=ao kernel-size=32 comparison=side-by-side",
         .side_a = "blur-size=1",
         .labels = {"Before the blur", "After the blur"},
         .zoom = 4,
         .code = {{"passes/box_blur.frag", "for (int i", "vec2 uv"},
                  {"passes/box_blur.frag", "total +=", "float mean"}}},
        {.title = "Pass 4: the composite",
         .text = "The last pass lights each pixel. It multiplies only the ambient light by the AO, and the "
                 "lamps shine as before. Drag the line to see what the four passes have added. The AO has "
                 "been raised to a power, which sets how dark it is, and is a matter of taste.",
         .control = "power",
         .camera = kStillLife,
         .options = "surface=textured comparison=split",
         .labels = {"Without AO", "With AO"},
         .code = {{"passes/composite.frag", "vec3 sky =", "vec3 light ="}}},
        {.title = "How true is it?",
         .text = "This is your own scene again. On the left is the true AO, from rays traced through all of "
                 "its triangles. Drag the line, and look behind thin things and at the edges of the picture, "
                 "where the depth buffer knows too little. Then try the preset ultra, which also draws the "
                 "hidden surfaces.",
         .control = "preset",
         .options = "view=ao comparison=split",
         .side_a = "use-reference=true",
         .labels = {"Ray traced", "Screen-space AO"}},

    };
    return kSteps;
}

Settings settings_for(const TourStep& step, const Settings& own) {
    Settings settings{.size = own.size, .screenshot_dir = own.screenshot_dir};
    settings.geometry.surface = Surface::Clay;  // in which AO shows best
    if (step.camera.empty()) {
        settings.scene = own.scene;
        settings.camera = own.camera;
        settings.occlusion.radius = own.occlusion.radius;
    } else {
        settings.scene.path = "room";
    }
    settings.reference_rays = 64;  // enough to judge by, and soon done
    assign_words(settings, step.camera);
    assign_words(settings, step.options);
    if (step.side_a.empty()) return settings;

    Settings side_a = settings;
    assign_words(side_a, step.side_a);
    settings.pinned = pin(side_a, load_method(side_a.occlusion.method));
    return settings;
}

}  // namespace ssao::viewer
