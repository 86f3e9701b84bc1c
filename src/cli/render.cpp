#include "cli/command.h"
#include "cli/headless_studio.h"
#include "study/capture.h"
#include "study/output_files.h"

namespace ssao::cli {
namespace {

void run_render(const Arguments& arguments) {
    const Settings settings = arguments.settings();
    const fs::path path = arguments.output({".png", ".pfm"});
    check_writable(path);

    HeadlessStudio headless;
    const Setup setup = headless.studio.set_up(settings);
    const OutputFile file{path, extension_of(path) == ".pfm"
                                    ? capture_pfm(headless.studio, setup).finish()
                                    : capture_png(headless.studio, setup, path.parent_path()).finish()};
    write_together({&file, 1}, show_progress);
    print_result(utf8(path) + "\n");
}

}  // namespace

Command render_command() {
    return {.name = "render",
            .usage = "render [SCENE] -o FILE [OPTIONS]",
            .summary = "Save one picture.",
            .flags = {{"output", "FILE", "A .png, which remembers its settings, or a .pfm of linear floats.",
                       'o'}},
            .examples = {"render -o atrium.png",
                         "render room --preset ultra --view ao --size 1920x1080 -o ao.png",
                         "render model.obj --eye -1100,200,-40 --target 0,300,0 -o nave.png",
                         "render --config atrium.png --method none -o without-ao.png"},
            .run = run_render};
}

}  // namespace ssao::cli
