#include "viewer/tools/tour/tour_steps.h"

#include <array>

#include "settings/methods/method.h"
#include "settings/presets.h"

namespace ssao::viewer {
namespace {

constexpr auto kTourSteps = std::to_array<TourStep>({
    {"The problem",
     "Ambient light stands for all the light that has bounced around. On the left every point gets all of "
     "it, so creases vanish and things seem to float. On the right each point gets only the share that "
     "nearby surfaces leave open: its ambient occlusion, or AO.",
     "split", "surface=clay light=0 ambient=1 comparison=split"},
    {"Pass 1: the G-buffer",
     "Finding that share with rays is slow, so screen-space AO (SSAO) looks only at what the camera has "
     "drawn. The first pass keeps each pixel's depth, shown here from dark for near to light for far, and "
     "its position and normal. Whatever is hidden or off the screen is not in them.",
     "view", "surface=clay view=depth"},
    {"Pass 2: the kernel",
     "For each pixel, the second pass scatters points in a hemisphere that stands on the surface: the "
     "kernel. The diagram is a cut through the scene from A to B, turned so that you are at the top. Only "
     "things inside the radius can shade the pixel.",
     "radius", "surface=clay", "", TourDiagram::Kernel},
    {"Pass 2: the depth test",
     "Each point is compared with the depth buffer, the green line, along its own line of sight. A point "
     "behind it is taken to be inside something, and turns orange. The more orange points, the darker the "
     "pixel: click a crease, then an open surface.",
     "kernel-size", "surface=clay view=ao-raw", "", TourDiagram::Tests},
    {"Pass 2: bias",
     "The depth buffer holds a slanted surface as stairs, one step a pixel, so a point just above it can "
     "fall behind a step. On the left, open surfaces shade themselves for that reason, and look dirty. The"
     " bias ignores such small differences, but too much wipes out the creases too.",
     "bias-ratio",
     "surface=clay view=ao kernel-shape=clustered slope-bias=false bias-ratio=0.05 power=8 "
     "comparison=side-by-side",
     "bias-ratio=0"},
    {"Pass 2: the range check",
     "The depth buffer does not say how thick things are, so a point far behind an object counts as inside"
     " it. On the left, near objects cast dark halos on whatever is behind them. The range check stops "
     "counting a point that is too far behind.",
     "range-check", "surface=clay view=ao comparison=side-by-side", "range-check=off"},
    {"Pass 2: noise",
     "On the left every pixel uses the same 8 points, so each point prints its own copy of the edges, as "
     "bands. On the right a small tile of noise turns the kernel differently for neighbouring pixels. That"
     " trades the bands for a fine, regular grain.",
     "noise-size", "surface=clay view=ao-raw kernel-size=8 comparison=side-by-side", "noise-size=0"},
    {"Pass 3: the blur",
     "On the left is that grain, which repeats every 4 pixels. The third pass averages 4 × 4 pixels, which"
     " cancels it: 8 points now do the work of 128. A smaller blur leaves a pattern, and a larger one "
     "smears the detail.",
     "blur-size", "surface=clay view=ao kernel-size=8 comparison=side-by-side", "blur-size=1"},
    {"Pass 4: the composite",
     "The last pass lights each pixel, and multiplies only the ambient light by its AO; lamps shine as "
     "before. AO is first raised to a power, which sets how deep the shade is. Drag the line to see what "
     "all this has added.",
     "power", "comparison=split"},
    {"How true is it?",
     "On the left is the true AO, from rays through the whole scene; classic is darker on purpose. Drag "
     "the line, and look behind thin things and at the picture's edges, where the depth buffer knows too "
     "little. Then try the preset ultra, which aims at the truth and draws hidden surfaces too.",
     "preset", "surface=clay view=ao comparison=split", "use-reference=true"},
});

Settings with_options(Settings settings, std::string_view words) {
    assign_words(settings, words);
    return settings;
}

}  // namespace

std::span<const TourStep> tour_steps() { return kTourSteps; }

Settings settings_for(const TourStep& step, const Settings& own) {
    Settings start{
        .scene = own.scene, .camera = own.camera, .size = own.size, .screenshot_dir = own.screenshot_dir};
    start.occlusion.radius = own.occlusion.radius;
    start.reference_rays = 64;  // enough to judge by, and soon done

    Settings settings = with_options(start, step.options);
    if (!step.side_a.empty())
        settings.pinned = pin(with_options(settings, step.side_a), load_method(settings.occlusion.method));
    return settings;
}

}  // namespace ssao::viewer
