#include <array>
#include <csignal>
#include <cstdio>

#include "cli/program.h"

namespace ssao::test {
namespace {

using Interruption = Program;

std::string next_line(std::FILE* stream) {
    std::array<char, 512> line{};
    return std::fgets(line.data(), line.size(), stream) != nullptr ? line.data() : "";
}

TEST_F(Interruption, AnUnwritablePathIsFoundBeforeTheSceneIsRead) {
    expect_refusal("render missing.obj -o corner.obj/a.png", 1, "corner.obj/a.png: cannot");
    expect_refusal("compare missing.obj --vary power=1,2 -o corner.obj/a.png", 1, "corner.obj/a.png: cannot");
    expect_refusal("tune missing.obj -o corner.obj/a.json", 1, "corner.obj/a.json: cannot");
    expect_refusal("report missing.obj -o corner.obj", 1, "corner.obj/index.html: cannot");
}

TEST_F(Interruption, AFullDiskHarmsNoEarlierFile) {
    folder_.write("a.png", "earlier figure");
    folder_.write("a.csv", "earlier table");
    const Outcome outcome =
        shell("ulimit -f 5 && MESA_SHADER_CACHE_DISABLE=true ssao-lab compare corner.obj" + kTiny +
              "--vary power=1,2 --tiles -o a.png");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(".png: cannot write"));  // the table fits, and is taken back
    EXPECT_THAT(files(), ElementsAre("a.csv", "a.png", "corner.obj"));
    EXPECT_EQ(bytes_of("a.png") + ", " + bytes_of("a.csv"), "earlier figure, earlier table");
}

TEST_F(Interruption, AFullStandardOutputIsAFailure) {
    if (!fs::exists("/dev/full")) GTEST_SKIP() << "this system has no /dev/full";
    expect_refusal("info corner.obj --json >/dev/full", 1, "cannot write to standard output");
}

TEST_F(Interruption, CtrlCDuringLongWorkLeavesAllAsItWas) {
    folder_.write("out/index.html", "earlier");
    for (const char* command : {"report -o out", "animate --antialias 64 -o out/frames/%04d.png"}) {
        const std::string script =
            fmt::format("echo $$ && exec ssao-lab {} corner.obj{}--frames 10000 2>&1", command, kTiny);
        std::FILE* stream = popen(in_folder(script).c_str(), "r");
        ASSERT_NE(stream, nullptr);
        const int process = std::stoi(next_line(stream));
        std::string line = next_line(stream);
        while (!line.empty() && !line.ends_with("%\n")) line = next_line(stream);
        EXPECT_THAT(line, testing::EndsWith("%\n")) << "long work shows progress";

        kill(process, SIGINT);
        while (line.ends_with("%\n")) line = next_line(stream);
        const int status = pclose(stream);
        EXPECT_EQ(line, "error: interrupted\n");
        EXPECT_TRUE(WIFEXITED(status) && WEXITSTATUS(status) == 1);
        EXPECT_THAT(files(), ElementsAre("corner.obj", "out", "out/index.html"));
        EXPECT_EQ(bytes_of("out/index.html"), "earlier");
    }
}

}  // namespace
}  // namespace ssao::test
