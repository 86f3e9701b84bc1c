// examples/four_passes.cpp calls the passes by hand, and must draw what the program does.
#include "cli/program.h"

namespace ssao::test {
namespace {

using FourPassesExample = Program;

TEST_F(FourPassesExample, DrawsWhatRenderDraws) {
    const Outcome outcome = shell("four_passes example.png");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    output_of("render room --antialias 1 -o render.png");
    const Picture example = pixels_of("example.png");
    const Picture render = pixels_of("render.png");
    ASSERT_EQ(example.size, render.size);

    // The two round a few lengths differently.
    std::size_t changed = 0;
    for (std::size_t i = 0; i < render.pixels.size(); ++i)
        changed += example.pixels[i] == render.pixels[i] ? 0 : 1;
    EXPECT_LE(changed, render.pixels.size() / 1000);
}

}  // namespace
}  // namespace ssao::test
