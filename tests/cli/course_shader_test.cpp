#include "cli/program.h"

namespace ssao::test {
namespace {

/// ssao.fs is the example with its bias fixed.
class CourseCommands : public Program {
protected:
    CourseCommands() {
        folder_.write("ssao.fs",
                      replace_all(read_file(SSAO_LAB_SOURCE_DIR "/examples/course.fs", limits::kShaderBytes),
                                  "uniform float bias;", "const float bias = 0.03;"));
    }
    /// Expects success and the shader's warning once, and gives stdout.
    std::string warned_once(const std::string& command, const std::string& flags) {
        const Outcome outcome = run(command + " corner.obj" + kTiny + "--antialias 1 " + flags);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        const std::string warning = "warning: ssao.fs: assumed that these constants follow the options: bias";
        EXPECT_THAT(outcome.err, HasSubstr(warning)) << command;
        EXPECT_EQ(outcome.err.find(warning), outcome.err.rfind(warning)) << outcome.err;
        return outcome.out;
    }
};

TEST_F(CourseCommands, BenchScoresItAndTuneImprovesIt) {
    const Json rows = parse_json(
        warned_once("bench", "--frames 1 --json --vary method=none,ssao.fs --vary kernel-size=8,16"))["rows"];
    EXPECT_LT(rows.at(3).at("rmse"), rows.at(1).at("rmse"));
    EXPECT_EQ(rows.at(3).at("depth_reads"), 17);
    EXPECT_GT(rows.at(3).at("ao_ms"), 0.0);

    warned_once("tune", "ssao.fs --kernel-size 16 --keep blur-size,intensity -o tuned.json");
    const Json tuned = parse_json(output_of("bench tuned.json --frames 1 --json"))["rows"].at(0);
    EXPECT_LT(tuned.at("rmse"), 0.8 * rows.at(3).at("rmse").get<double>());
}

TEST_F(CourseCommands, ItsPicturesRemakeThemselves) {
    warned_once("compare", "ssao.fs --frames 1 --vary kernel-size=2,32 --tiles -o f.png");
    EXPECT_FALSE(pixels_of("f-tile-1.png") == pixels_of("f-tile-2.png"));
    warned_once("render",
                R"(ssao.fs --comparison split --pinned '{"method": "ssao.fs", "power": 4}' -o a.png)");
    output_of("render a.png -o b.png");
    EXPECT_TRUE(pixels_of("a.png") == pixels_of("b.png"));
}

TEST_F(CourseCommands, InfoSaysWhatEachUniformGets) {
    const Json uniforms = parse_json(output_of("info corner.obj ssao.fs --json")).at("uniforms");
    EXPECT_EQ(uniforms.at("gNormal"), "view-space normals");
    EXPECT_EQ(uniforms.at("kernelSize"), "the option kernel-size");
    EXPECT_FALSE(uniforms.contains("bias"));
}

}  // namespace
}  // namespace ssao::test
