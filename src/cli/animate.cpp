#include "cli/command.h"
#include "cli/headless_studio.h"
#include "cli/move_flags.h"
#include "image/webp.h"
#include "study/motion/animation.h"

namespace ssao::cli {
namespace {

AnimationOptions animation_options(const Arguments& arguments) {
    const AnimationOptions usual;
    // Browsers slow down a WebP whose frames are much shorter than those of 60 a second.
    return {arguments.count("frames", AnimationOptions::kMostFrames).value_or(usual.frames),
            arguments.number("fps", {Kind::Number, 0.1, 60.0}).value_or(usual.frames_per_second),
            arguments.count("quality", WebpAnimation::kLossless).value_or(usual.quality)};
}

void run_animate(const Arguments& arguments) {
    const Settings settings = arguments.settings();
    const Destination destination = destination_of(arguments);
    const AnimationOptions options = animation_options(arguments);
    const fs::path path = arguments.output({".webp", ".png", ".pfm"});
    check_animation_path(path, settings);

    HeadlessStudio headless;
    const Setup setup = headless.studio.set_up(settings);
    save_animation(headless.studio, setup, plan_move(setup, destination), path, options).finish();
    print_result(utf8(path) + "\n");
}

}  // namespace

Command animate_command() {
    return {.name = "animate",
            .usage = "animate [SCENE] [--to-eye X,Y,Z] [--to-target X,Y,Z] [--frames N] -o FILE [OPTIONS]",
            .summary = "Save a camera move: straight, through the bookmarks, or a loop.",
            .flags = {{"output", "FILE",
                       "An animated .webp, or a .png or .pfm with %04d for the frame's number.", 'o'},
                      kToEyeFlag,
                      kToTargetFlag,
                      {"frames", "N", "How many frames, up to 10000. Default 120."},
                      {"fps", "N", "Frames a second in a .webp, up to 60. Default 30."},
                      {"quality", "N", "Of a .webp, from 1 to 100, which is lossless. Default 90."}},
            .examples = {"animate --size 640x360 -o atrium.webp",
                         "animate room --preset fast --temporal --view ao -o frames/%04d.png",
                         "animate model.obj --eye 0,2,9 --to-eye 4,2,7 --comparison split -o split.webp"},
            .run = run_animate};
}

}  // namespace ssao::cli
